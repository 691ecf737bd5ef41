package cells

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Decode returns a text file's characters. guessed names the code page if it
// had to be guessed and nothing confirmed the guess.
func Decode(data []byte, o Options) (text, guessed string, err error) {
	var from encoding.Encoding
	switch wide := wideEncoding(data); {
	case wide != nil:
		from = wide
	case bytes.HasPrefix(data, []byte("%PDF")) || bytes.IndexByte(bytes.TrimRight(data, "\x00"), 0) >= 0:
		return "", "", errors.New("the file is not a spreadsheet or a text file")
	case o.Encoding != "" && !bytes.HasPrefix(data, []byte("\ufeff")):
		if from, err = FindEncoding(o.Encoding); err != nil {
			return "", "", err
		}
	case utf8.Valid(data):
		from = encoding.Nop
	case mostlyUTF8(data):
		valid := len(data) - len(bytes.TrimLeftFunc(data, func(r rune) bool { return r != utf8.RuneError }))
		line := 1 + bytes.Count(data[:valid], []byte("\n"))
		return "", "", fmt.Errorf("line %d is not in UTF-8, as the rest of the file is; "+
			"retype it, or save the file again as UTF-8", line)
	default:
		from, guessed = guessCodePage(data, o.Familiar)
	}
	decoded := data
	if from != encoding.Nop {
		decoded, err = from.NewDecoder().Bytes(data)
	}
	if err != nil {
		return "", "", errDamaged
	}
	return strings.TrimRight(strings.TrimLeft(string(decoded), "\ufeff"), "\x00\x1a"), guessed, nil
}

// FindEncoding looks up a name such as "windows-1250" or "shift_jis".
func FindEncoding(name string) (encoding.Encoding, error) {
	if e, err := htmlindex.Get(name); err == nil {
		return e, nil
	}
	if e, err := ianaindex.IANA.Encoding(name); err == nil && e != nil {
		return e, nil
	}
	return nil, fmt.Errorf("there is no encoding called “%s”; try one such as windows-1250 or shift_jis", name)
}

// wideEncoding recognises UTF-16 and UTF-32 by their marks, or UTF-16 by the
// zero bytes of its ASCII characters.
func wideEncoding(data []byte) encoding.Encoding {
	head := string(data[:min(len(data), 2000)])
	var zeros [2]int
	for i := range len(head) {
		if head[i] == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case strings.HasPrefix(head, "\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case strings.HasPrefix(head, "\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case strings.HasPrefix(head, "\xff\xfe"), zeros[1] > len(head)/6 && zeros[0] <= zeros[1]/20:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case strings.HasPrefix(head, "\xfe\xff"), zeros[0] > len(head)/6 && zeros[1] <= zeros[0]/20:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// mostlyUTF8 tells UTF-8 with a stray byte from text in a code page, where
// valid sequences arise only by chance.
func mostlyUTF8(data []byte) bool {
	good, bad := 0, 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			bad++
		} else if r >= utf8.RuneSelf {
			good++
		}
	}
	return good >= 2*bad
}
