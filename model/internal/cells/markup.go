package cells

import (
	"errors"
	"regexp"
	"strings"
)

// Many programs that offer an .xls file really write a web page or Excel 2003 XML.

var (
	errOtherXML = errors.New("the file is XML, but not a spreadsheet that can be read; " +
		"open it in a spreadsheet program and save it as .xlsx")
	errWebArchive = errors.New("the file is a web archive (MHTML), which cannot be read; " +
		"open it in Excel and save it as .xlsx")
)

// markupHead is how many bytes at a file's start tell what it is.
const markupHead = 8000

var (
	markupStart = regexp.MustCompile(`(?i)^\s*<(?:\?xml|!doctype|!--|(?:html|head|body|meta|style|table)[\s>]|` +
		`(?:\w+:)?workbook[\s>]|[^\n]{0,400}><|(?s:.*)<table[\s>])`)
	rootTag         = regexp.MustCompile(`^(?:\s|<!--(?s:.*?)-->|<[?!][^>]*>)*<(?:\w+:)?([\w-]+)`)
	webArchiveStart = regexp.MustCompile(`(?i)^(?:[\w-]+:.*\n(?:[ \t].*\n)*)+content-type: *multipart/related`)
)

func headOf[T string | []byte](file T) T { return file[:min(len(file), markupHead)] }

// isMarkup is false of a text file that only has tags in some of its cells.
func isMarkup(text string) bool {
	return markupStart.MatchString(headOf(strings.TrimSpace(text)))
}

// RootOf is the name of the first element in the head of some XML or HTML, in lower case, or "".
func RootOf(head string) string {
	if m := rootTag.FindStringSubmatch(head); m != nil {
		return strings.ToLower(m[1])
	}
	return ""
}

func readMarkup(text string, b *budget) ([]*Sheet, error) {
	head := headOf(strings.TrimSpace(text))
	switch root := RootOf(head); {
	case root == "workbook":
		return readXML2003(text, b)
	case strings.HasPrefix(head, "<?xml") && root != "html" && root != "table":
		return nil, errOtherXML
	}
	return readHTML(text, b)
}
