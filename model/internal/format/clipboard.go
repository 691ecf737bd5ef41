package format

import "strings"

// SplitCells reads the tab-separated text that spreadsheets put on the
// clipboard, and keeps its empty rows and columns.
func SplitCells(text string) [][]string {
	text = strings.TrimSuffix(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	var rows [][]string
	for line := range strings.SplitSeq(text, "\n") {
		rows = append(rows, strings.Split(line, "\t"))
	}
	return rows
}

// JoinCells writes rows for the clipboard, each cell on one line.
func JoinCells(rows [][]string) string {
	var b strings.Builder
	for _, row := range rows {
		for i, field := range row {
			if i > 0 {
				b.WriteByte('\t')
			}
			field = strings.Join(strings.Fields(field), " ")
			if strings.HasPrefix(field, `"`) {
				field = `"` + strings.ReplaceAll(field, `"`, `""`) + `"`
			}
			b.WriteString(field)
		}
		b.WriteByte('\n')
	}
	return b.String()
}

// GuardText puts an apostrophe before text that a spreadsheet would run as a formula.
func GuardText(s string) string {
	if trimmed := strings.TrimSpace(s); trimmed != "" && strings.IndexByte("=+-@'", trimmed[0]) >= 0 {
		return "'" + trimmed
	}
	return s
}
