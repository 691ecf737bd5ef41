package cli

import (
	"fmt"
	"strings"
)

const introduction = `Sortie orders the targets of a mission, balancing experts' votes against the flying.

  sortie [FILE]                      open the window, on FILE if given
  sortie solve [MISSION] [flags]     print the ranked sequence
  sortie tradeoff [MISSION] [flags]  print the plans between shortest and most agreed;
                                     --out writes the one at the mission's balance
  sortie ballot [MISSION] [flags] --experts "A,B" --out FILE.xlsx
                                     write forms for experts
  sortie help | --version

MISSION is a .sortie file, or a workbook with a sheet of targets and sheets of votes.
Flags may come before or after it.
`

// help lists every flag as it is declared.
func help() string {
	solving, forms := newFlags(), newFlags()
	new(request).declare(solving)
	new(ballotRequest).declareForms(forms)
	var b strings.Builder
	b.WriteString(introduction)
	for _, s := range append(solving.sections, forms.sections...) {
		fmt.Fprintf(&b, "\n%s\n", s.title)
		for _, u := range s.flags {
			b.WriteString(u.String())
		}
	}
	b.WriteString("\nExit status: 0 done, 1 bad input or no feasible plan, 2 bad usage.\n")
	return b.String()
}

// String sets the help beside the form, wrapped to the width of a terminal.
func (u usage) String() string {
	const indent, width = 27, 88
	var lines []string
	line := fmt.Sprintf("  --%-*s", indent-4, u.form+" ")
	for word := range strings.FieldsSeq(u.help) {
		if len(line)+len(word) >= width {
			lines = append(lines, line)
			line = strings.Repeat(" ", indent)
		}
		line += " " + word
	}
	return strings.Join(append(lines, line), "\n") + "\n"
}
