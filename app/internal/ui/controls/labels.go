package controls

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Heading is a bold label.
func Heading(text string) *widget.Label {
	return widget.NewLabelWithStyle(text, fyne.TextAlignLeading, fyne.TextStyle{Bold: true})
}

// Paragraph is a label that wraps.
func Paragraph(text string, importance widget.Importance) *widget.Label {
	return &widget.Label{Text: text, Wrapping: fyne.TextWrapWord, Importance: importance}
}

// Line is a label that is cut short where it does not fit.
func Line(text string) *widget.Label {
	return &widget.Label{Text: text, Truncation: fyne.TextTruncateEllipsis}
}

// Say puts a text on a label, and hides the label if there is none.
func Say(l *widget.Label, text string) {
	if l.Text != text {
		l.SetText(text)
	}
	ShowIf(text != "", l)
}

// ShowIf shows or hides objects.
func ShowIf(shown bool, objects ...fyne.CanvasObject) {
	for _, o := range objects {
		if shown && !o.Visible() {
			o.Show()
		} else if !shown && o.Visible() {
			o.Hide()
		}
	}
}

// EnableIf enables or disables widgets.
func EnableIf(enabled bool, widgets ...fyne.Disableable) {
	for _, w := range widgets {
		if enabled && w.Disabled() {
			w.Enable()
		} else if !enabled && !w.Disabled() {
			w.Disable()
		}
	}
}

// Sentence gives each line of a message a capital and a full stop. A file name keeps its case.
func Sentence(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		first, size := utf8.DecodeRuneInString(line)
		if word, _, _ := strings.Cut(line, " "); line != "" && !strings.ContainsAny(word, `./\`) {
			line = string(unicode.ToUpper(first)) + line[size:]
		}
		if line != "" && !strings.HasSuffix(line, "?") && !strings.HasSuffix(line, ".") {
			line += "."
		}
		lines[i] = line
	}
	return strings.Join(lines, "\n")
}

// Count writes "1 target" or "2 targets".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}
