package cells

import (
	"errors"
	"fmt"
	"path"
	"regexp"
	"strconv"
	"strings"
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
	strings      []styledText
	styles       []cellStyle
	from1904     bool // dates count from 1904
	recalculates bool // the writer asked for a full calculation on opening
}

type relationship struct{ id, kind, target string }

type sheetEntry struct {
	name, relationship string
	hidden             bool
}

func readXLSX(a *Archive, data []byte, b *budget) ([]*Sheet, error) {
	x := &xlsxBook{archive: a, budget: b}
	entries, links, err := x.readContents()
	if err != nil {
		return nil, err
	}
	worksheets := map[string]string{}
	for _, link := range links {
		switch link.kind {
		case "sharedStrings":
			err = x.readStrings(link.target)
		case "styles":
			err = x.readStyles(link.target)
		case "worksheet":
			worksheets[link.id] = link.target
		}
		if err != nil {
			return nil, err
		}
	}
	calculator := &calculator{data: data}
	defer calculator.close()
	var sheets []*Sheet
	for _, entry := range entries {
		if part, ok := worksheets[entry.relationship]; ok {
			s, err := x.readSheet(entry.name, part, calculator)
			if err != nil {
				return nil, fmt.Errorf("sheet “%s”: %w", entry.name, err)
			}
			s.Hidden = entry.hidden
			sheets = append(sheets, s)
		}
	}
	return sheets, nil
}

func (x *xlsxBook) readContents() (entries []sheetEntry, links []relationship, err error) {
	workbook := "xl/workbook.xml"
	roots, _ := x.readRelationships("") // without them, the usual place is tried
	for _, link := range roots {
		if link.kind == "officeDocument" {
			workbook = link.target
		}
	}
	if strings.HasSuffix(workbook, ".bin") {
		return nil, nil, errors.New("a binary workbook (.xlsb) cannot be read; save it as .xlsx")
	}
	if x.archive.has(workbook) {
		err = x.archive.scan(workbook, x.budget, func(t *tags) error {
			if t.opens("sheet") {
				hidden := strings.Contains(strings.ToLower(t.attrText("state")), "hidden")
				entries = append(entries, sheetEntry{unescapeCell(t.attr("name")), t.attrText("id"), hidden})
				return x.budget.spend(1000)
			}
			x.from1904 = x.from1904 || t.opens("workbookPr") && t.attrTrue("date1904")
			x.recalculates = x.recalculates || t.opens("calcPr") && t.attrTrue("fullCalcOnLoad")
			return nil
		})
	}
	if err != nil {
		return nil, nil, err
	}
	if entries == nil {
		return nil, nil, errNoSpreadsheet
	}
	links, err = x.readRelationships(workbook)
	return entries, links, err
}

func (x *xlsxBook) readRelationships(part string) (links []relationship, err error) {
	folder, file := path.Split(part)
	err = x.archive.scan(folder+"_rels/"+file+".rels", x.budget, func(t *tags) error {
		if !t.opens("Relationship") {
			return nil
		}
		target, absolute := strings.CutPrefix(t.attrText("Target"), "/")
		if !absolute {
			target = path.Join(folder, target)
		}
		links = append(links, relationship{t.attrText("Id"), path.Base(t.attrText("Type")), target})
		return x.budget.spend(10)
	})
	return links, err
}

func (x *xlsxBook) readStrings(part string) error {
	if !x.archive.has(part) {
		return nil // some writers name the part without needing it
	}
	var text richText
	return x.archive.scan(part, x.budget, func(t *tags) error {
		text.visit(t)
		if !t.closes("si") {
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
	formats := numberFormats{}
	var struckFonts []bool
	var inFormats, inFonts, inStyles bool
	return x.archive.scan(part, x.budget, func(t *tags) error {
		id, _ := parseCount(t.attr("numFmtId"))
		switch {
		case string(t.name) == "numFmts":
			inFormats = !t.closing
		case string(t.name) == "fonts":
			inFonts = !t.closing
		case inFonts && t.opens("font"):
			struckFonts = append(struckFonts, false)
			return x.budget.spend(1)
		case inFonts && t.opens("strike") && len(struckFonts) > 0:
			struckFonts[len(struckFonts)-1] = isSwitchedOn(t)
		case string(t.name) == "cellXfs":
			inStyles = !t.closing
		case inFormats && t.opens("numFmt"):
			formats[id] = t.attrText("formatCode")
			return x.budget.spend(10)
		case inStyles && t.opens("xf"):
			font, _ := parseCount(t.attr("fontId"))
			struck := font < len(struckFonts) && struckFonts[font]
			x.styles = append(x.styles, cellStyle{formats.shownAs(id), struck})
			return x.budget.spend(10)
		}
		return nil
	})
}

// isSwitchedOn reads a property of a font, which is on unless its value says otherwise.
func isSwitchedOn(t *tags) bool { return t.attr("val") == nil || t.attrTrue("val") }

// richText joins the runs of a string, without the phonetic guides (furigana) of Japanese text.
type richText struct {
	raw       []byte
	phonetic  bool
	run, runs strikes // of the run being read, and of those before it
}

func (r *richText) visit(t *tags) {
	switch {
	case string(t.name) == "rPh":
		r.phonetic = !t.closing
	case t.opens("rPr"):
		r.run = notStruck // a run's font replaces the cell's whole
	case t.opens("strike"):
		r.run = strikeOf(isSwitchedOn(t))
	case t.closes("r"):
		r.run = 0
	case t.closes("t") && !r.phonetic && len(r.raw) < longestToken:
		r.raw = append(r.raw, t.raw...)
		r.runs.add(r.run, t.raw)
	}
}

func (r *richText) take() styledText {
	text := styledText{unescapeCell(r.raw), r.runs}
	*r = richText{raw: r.raw[:0]}
	return text
}

var escapedCharacter = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// unescapeCell also undoes the _x000D_ form in which Excel writes control characters.
func unescapeCell(raw []byte) string {
	text := unescape(raw)
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapedCharacter.ReplaceAllStringFunc(text, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16)
		return string(rune(code))
	})
}
