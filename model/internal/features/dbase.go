package features

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"strings"

	"golang.org/x/text/encoding"

	"sortie/model/internal/cells"
)

// table is the dBASE file of a shapefile. The zero value has no rows.
type table struct {
	fields      []field
	records     []byte
	rows, width int
	decoder     *encoding.Decoder
}

type field struct {
	name        string
	kind        byte
	start, size int // in a record
}

var errTable = errors.New("the shapefile's .dbf file is damaged or cut short")

func (r *reader) openTable(s shapefile) (t table, err error) {
	const headerSize, fieldSize, endOfFields = 32, 32, 0x0d
	data := s.table
	if data == nil {
		return t, nil
	}
	if len(data) < headerSize {
		return t, errTable
	}
	rows := uint64(binary.LittleEndian.Uint32(data[4:]))
	start := int(binary.LittleEndian.Uint16(data[8:]))
	t.width = int(binary.LittleEndian.Uint16(data[10:]))
	if start < headerSize || t.width == 0 || uint64(start)+rows*uint64(t.width) > uint64(len(data)) {
		return t, errTable
	}
	t.rows = int(rows)
	t.records = data[start:][:t.rows*t.width]
	offset := 1 // after the mark of a deleted row
	for rest := data[headerSize:start]; len(rest) >= fieldSize && rest[0] != endOfFields; rest = rest[fieldSize:] {
		name, _, _ := bytes.Cut(rest[:11], []byte{0})
		t.fields = append(t.fields, field{name: string(name), kind: rest[11], start: offset, size: int(rest[16])})
		offset += int(rest[16])
	}
	if offset > t.width {
		return table{}, errTable
	}
	page, err := r.codePageOf(t, s)
	if err != nil {
		return table{}, err
	}
	t.decoder = page.NewDecoder()
	for i, f := range t.fields {
		t.fields[i].name = t.decode([]byte(f.name))
	}
	return t, nil
}

// languageDrivers are the code pages that a byte of the header stands for. The value for
// "the system's own" is left out, as it tells nothing.
var languageDrivers = map[byte]string{
	0x01: "437", 0x02: "850", 0x03: "1252", 0x13: "932", 0x26: "866", 0x4d: "936", 0x4e: "949", 0x4f: "950",
	0x50: "874", 0x64: "852", 0x65: "866", 0x78: "950", 0x79: "949", 0x7a: "936", 0x7b: "932", 0x7c: "874",
	0x7d: "1255", 0x7e: "1256", 0xc8: "1250", 0xc9: "1251", 0xca: "1254", 0xcb: "1253", 0xcc: "1257",
}

var numberedCodePages = map[string]string{
	"65001": "utf-8", "932": "shift_jis", "936": "gbk", "949": "euc-kr", "950": "big5", "874": "windows-874",
}

// codePageOf goes by the planner's choice, the .cpg file or the header. If none names one, it is as for any text.
func (r *reader) codePageOf(t table, s shapefile) (encoding.Encoding, error) {
	const languageDriverAt = 29
	declared := strings.ToLower(excerpt(string(headOf(s.codePage))))
	declared = cmp.Or(declared, languageDrivers[s.table[languageDriverAt]])
	number := strings.TrimLeft(declared, "ansioemcp ") // as in "ANSI 1252", "OEM 866" or "CP932"
	part := strings.TrimLeft(strings.TrimPrefix(number, "8859"), "-_")
	likely := []string{r.options.Encoding, numberedCodePages[number], declared, "cp" + number, "iso-8859-" + part}
	for _, name := range likely {
		if page, err := cells.FindEncoding(name); err == nil || name == r.options.Encoding && name != "" {
			r.noteEncoding(cells.TextEncoding{Encoding: name})
			return page, err
		}
	}
	page, as := cells.EncodingOf(t.records, "")
	r.noteEncoding(as)
	return page, nil
}

func (t table) isDeleted(row int) bool { return row < t.rows && t.records[row*t.width] == '*' }

func (t table) raw(row int, f field) []byte {
	text, _, _ := bytes.Cut(t.records[row*t.width+f.start:][:f.size], []byte{0})
	return bytes.Trim(text, " ")
}

func (t table) decode(text []byte) string {
	decoded, _ := t.decoder.Bytes(text) // these decoders replace what they cannot read
	return string(decoded)
}

func (t table) properties(row int) (list []Property) {
	for _, f := range t.fields {
		if p := (Property{f.name, f.tidy(t.decode(t.raw(row, f)))}); p.Value != "" {
			list = append(list, p)
		}
	}
	return list
}

// tidy takes the padding from numbers, and writes dates with hyphens.
func (f field) tidy(text string) string {
	isNumber := f.kind == 'N' || f.kind == 'F'
	switch {
	case isNumber && strings.HasPrefix(text, "*"), f.kind == 'D' && text == "00000000", f.kind == 'L' && text == "?":
		return ""
	case isNumber && strings.Contains(text, ".") && !strings.ContainsAny(text, "eE"):
		return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	case f.kind == 'D' && len(text) == len("20060102"):
		return fmt.Sprintf("%s-%s-%s", text[:4], text[4:6], text[6:])
	}
	return text
}
