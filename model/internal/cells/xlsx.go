package cells

import (
	"cmp"
	"errors"
	"fmt"
	"path"
	"regexp"
	"strconv"
	"strings"

	"sortie/model/internal/xmlscan"
)

// xlsxBook is what the sheets of an Office Open XML workbook share.
//
// The sheets are scanned here because excelize's row iterator gives neither a
// cell's type nor its formula, and ends without an error at malformed XML; each
// of these would let a bad cell pass as a good one. excelize decrypts
// workbooks and calculates formulas.
type xlsxBook struct {
	archive      *Archive
	budget       *budget
	strings      []Cell
	styles       []cellStyle
	from1904     bool // dates count from 1904
	recalculates bool // the writer asked for a full calculation on opening
}

func readXLSX(a *Archive, data []byte, b *budget) (sheets []*Sheet, err error) {
	x := &xlsxBook{archive: a, budget: b}
	part := cmp.Or(x.partsBeside("")["officeDocument"], "xl/workbook.xml")
	if strings.HasSuffix(part, ".bin") {
		return nil, errors.New("a binary workbook (.xlsb) cannot be read; save it as .xlsx")
	} else if !a.has(part) {
		return nil, errNoSpreadsheet
	}
	root, err := a.tree(part, b, nil)
	workbook, parts := root.Child("workbook"), x.partsBeside(part)
	if err == nil && workbook == nil {
		err = errNoSpreadsheet
	}
	if err = cmp.Or(err, x.readStrings(parts["sharedStrings"]), x.readStyles(parts["styles"])); err != nil {
		return nil, err
	}
	x.from1904 = workbook.Child("workbookpr").Is("date1904")
	x.recalculates = workbook.Child("calcpr").Is("fullCalcOnLoad")
	calculator := &calculator{data: data}
	defer calculator.close()
	for _, entry := range workbook.All("sheet") {
		if entry.Attr("id") == "" { // a module of macros
			continue
		}
		name := unescapeCell(entry.Attr("name"))
		s, err := x.readSheet(name, parts[entry.Attr("id")], calculator) // a sheet that is a chart has no cells
		if err = cmp.Or(err, b.spend(1000)); err != nil {
			return nil, fmt.Errorf("sheet “%s”: %w", name, err)
		}
		s.Hidden = strings.Contains(strings.ToLower(entry.Attr("state")), "hidden")
		sheets = append(sheets, s)
	}
	return sheets, nil
}

// partsBeside gives the parts that one refers to, both by their IDs and by their kinds.
func (x *xlsxBook) partsBeside(part string) map[string]string {
	folder, file := path.Split(part)
	root, _ := x.archive.tree(folder+"_rels/"+file+".rels", x.budget, nil) // a part that is missed shows as damage
	parts := map[string]string{}
	for _, link := range root.All("relationship") {
		target, isAbsolute := strings.CutPrefix(link.Attr("Target"), "/")
		if !isAbsolute {
			target = path.Join(folder, target)
		}
		parts[link.Attr("Id")], parts[path.Base(link.Attr("Type"))] = target, target
	}
	return parts
}

func (x *xlsxBook) readStrings(part string) error {
	if !x.archive.has(part) {
		return nil // some writers name the part without needing it
	}
	var text richText
	return x.archive.scan(part, x.budget, func(t *xmlscan.Tag) error {
		text.visit(t)
		if !t.Closes("si") {
			return nil
		}
		x.strings = append(x.strings, text.take())
		return x.budget.spend(1)
	})
}

func (x *xlsxBook) readStyles(part string) error {
	if !x.archive.has(part) {
		return nil
	}
	root, err := x.archive.tree(part, x.budget, nil)
	styles, formats := root.Child("stylesheet"), numberFormats{}
	for _, format := range styles.Child("numfmts").All("numfmt") {
		id, _ := parseCount([]byte(format.Attr("numFmtId")))
		formats[id] = format.Attr("formatCode")
	}
	fonts := styles.Child("fonts").All("font")
	for _, style := range styles.Child("cellxfs").All("xf") {
		id, _ := parseCount([]byte(style.Attr("numFmtId")))
		font, _ := parseCount([]byte(style.Attr("fontId")))
		struck := font < len(fonts) && fonts[font].Child("strike") != nil &&
			isOn(fonts[font].Child("strike").Attr("val"))
		x.styles = append(x.styles, cellStyle{formats.shownAs(id), struck})
	}
	return err
}

// isOn reads a property of a font, which is on unless its value says otherwise.
func isOn(value string) bool { return value != "0" && value != "false" }

// richText joins the runs of a string, without the phonetic guides (furigana) of Japanese text.
type richText struct {
	raw              []byte
	phonetic, struck bool
}

func (r *richText) visit(t *xmlscan.Tag) {
	const longest = 4 << 20 // far beyond a cell's 32,767 characters
	switch {
	case string(t.Name) == "rPh":
		r.phonetic = !t.Closing
	case t.Opens("strike"):
		r.struck = r.struck || isOn(t.Text("val"))
	case t.Closes("t") && !r.phonetic && len(r.raw) < longest:
		r.raw = append(r.raw, t.Raw...)
	}
}

func (r *richText) take() Cell {
	c := textCell(unescapeCell(xmlscan.Unescape(r.raw)))
	c.Struck = r.struck
	*r = richText{raw: r.raw[:0]}
	return c
}

var escapedCharacter = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// unescapeCell undoes the _x000D_ form in which Excel writes control characters.
func unescapeCell(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapedCharacter.ReplaceAllStringFunc(text, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16)
		return string(rune(code))
	})
}
