// Package locale keeps Fyne from complaining on standard error, as it starts,
// about the C locale that scripts run under.
//
// Its init runs before Fyne's: packages start in the order of their paths once
// their imports have, and Fyne's translations wait for text/template.
package locale

import "os"

func init() {
	for _, name := range []string{"LC_ALL", "LC_MESSAGES", "LANG"} {
		switch os.Getenv(name) {
		case "":
		case "C", "POSIX", "C.UTF-8", "C.utf8":
			_ = os.Setenv(name, "en_US.UTF-8") // at worst, Fyne complains after all
			return
		default:
			return
		}
	}
}
