package cli

import _ "embed"

//go:embed help.txt
var help string
