package cells

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html/charset"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// declaration is where XML and HTML name their encoding. Unicode and US-ASCII need no name.
var declaration = regexp.MustCompile(
	`(?i)^\s*<(?:\?xml[^>]*encoding|(?s:.*?)meta[^>]*charset)\s*=\s*["']?([a-tv-z][\w-]*)`)

// TextEncoding is how a file's bytes were read as text.
type TextEncoding struct {
	Encoding string // "" for a workbook, and for text that is all ASCII
	Assumed  bool   // it is not UTF-8, and neither the file nor the planner named it
}

// EncodingOf chooses as a browser does: by a byte order mark, else by what the file
// declares, else UTF-8 if the text is valid as that, else Windows-1252.
func EncodingOf(data []byte, declared string) (encoding.Encoding, TextEncoding) {
	// The library looks at one kilobyte, and ASCII tells it nothing.
	start := slices.IndexFunc(data, func(b byte) bool { return b >= utf8.RuneSelf })
	if start < 0 {
		return encoding.Nop, TextEncoding{}
	}
	sample := append(slices.Clone(data[start:min(len(data), start+1024)]), '\n')
	e, name, certain := charset.DetermineEncoding(sample, "text/plain; charset="+declared)
	return e, TextEncoding{Encoding: name, Assumed: !certain && name != "utf-8"}
}

// FindEncoding looks up a name such as "windows-1250", "shift_jis" or "cp850".
func FindEncoding(name string) (encoding.Encoding, error) {
	if e, _ := charset.Lookup(name); e != nil {
		return e, nil
	}
	if e, _ := ianaindex.IANA.Encoding(name); e != nil {
		return e, nil
	}
	return nil, fmt.Errorf("there is no encoding called “%s”; try one such as windows-1250 or shift_jis", name)
}

// Decode returns a text file's characters. Options.Encoding overrules all but a byte order mark.
func Decode(data []byte, o Options) (text string, as TextEncoding, err error) {
	declared := ""
	if m := declaration.FindSubmatch(headOf(data)); m != nil {
		declared = string(m[1])
	}
	e, as := EncodingOf(data, declared)
	if o.Encoding != "" {
		if e, err = FindEncoding(o.Encoding); err != nil {
			return "", as, err
		}
		as = TextEncoding{Encoding: o.Encoding}
	}
	decoded, _, _ := transform.Bytes(unicode.BOMOverride(e.NewDecoder()), data) // it replaces what it cannot read
	text = strings.TrimRight(strings.TrimLeft(string(decoded), "\ufeff"), "\x00\x1a")
	if strings.ContainsRune(text, 0) {
		return "", as, errors.New("the file is not a spreadsheet, or is text in an encoding that it does not name")
	}
	if as.Encoding == "utf-8" && o.Encoding == "" && !utf8.Valid(data) {
		before, _, _ := strings.Cut(strings.ToValidUTF8(text, "\ufffd"), "\ufffd")
		return "", as, fmt.Errorf("line %d is not in UTF-8, as the rest of the file is; retype it, "+
			"or choose the encoding (--encoding)", 1+strings.Count(before, "\n"))
	}
	return text, as, nil
}
