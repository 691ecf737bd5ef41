package cells

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

var (
	errNoTable = errors.New("the file is a web page with no table in it, perhaps a page for signing in; " +
		"download the spreadsheet again, as .xlsx or .csv")
	errFrameset = errors.New("the file is a web page whose sheets are kept in a folder beside it; " +
		"choose sheet001.htm in that folder, or open this file in Excel and save it as .xlsx")
)

// mostTitles is how many lines of the text before a table are kept, as rows
// above it. They may hold the question, and with it what the numbers mean.
const mostTitles = 3

// htmlPage is a web page being read. Each table that holds anything becomes a sheet, also one inside another.
type htmlPage struct {
	budget *budget
	tables []*htmlTable // in the order of their starts
	loose  htmlText     // outside any table, since the last one
	err    error
}

// excelSheetName finds the names that Excel keeps in a comment.
var excelSheetName = regexp.MustCompile(`<x:ExcelWorksheet>\s*<x:Name>([^<]*)`)

func readHTML(text string, b *budget) (sheets []*Sheet, err error) {
	if err := b.spend(strings.Count(text, "<") / 2); err != nil { // before the parser makes room for them all
		return nil, err
	}
	root, err := html.Parse(strings.NewReader(text))
	if err != nil || isCutShort(strings.ToLower(text)) {
		return nil, errDamaged
	}
	p := &htmlPage{budget: b, err: b.ctx.Err()}
	p.gather(root, &p.loose)
	tables := slices.DeleteFunc(p.tables, func(t *htmlTable) bool { return !t.filled })
	switch {
	case p.err != nil:
		return nil, p.err
	case len(tables) == 0 && strings.Contains(text, "<frameset"):
		return nil, errFrameset
	case len(tables) == 0:
		return nil, errNoTable
	}
	names := excelSheetName.FindAllStringSubmatch(text, len(tables)+1)
	for i, table := range tables {
		s, err := table.finish()
		switch {
		case err != nil:
			return nil, err
		case len(names) == len(tables):
			s.Name = strings.TrimSpace(html.UnescapeString(names[i][1]))
		case len(tables) > 1:
			s.Name = fmt.Sprint("Table ", i+1)
		}
		sheets = append(sheets, s)
	}
	return sheets, nil
}

// isCutShort is true of a page that ends within a tag, or within a row of a table that has closed its others.
func isCutShort(page string) bool {
	last := func(tag string) int { return strings.LastIndex(page, tag) }
	end := max(last("</tr"), last("</table"), last("</body"), last("</html"))
	return last("<t") > last(">") || last("<tr") > end && last("</tr") > last("<table")
}

func (p *htmlPage) check(err error) {
	if p.err == nil {
		p.err = err
	}
}

var (
	cssHidden = regexp.MustCompile(`(?i)(?:^|[;\s])(?:display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse))`)
	strikers  = []atom.Atom{atom.S, atom.Strike, atom.Del}
)

// isHidden and isStruck go by an element's own attributes, which is where spreadsheet programs say so.
func isHidden(n *html.Node) bool {
	return has(n, "hidden") || isZeroSize(attr(n, "height")) || isZeroSize(attr(n, "width")) ||
		cssHidden.MatchString(attr(n, "style"))
}

func isStruck(n *html.Node) bool {
	return slices.Contains(strikers, n.DataAtom) || strings.Contains(attr(n, "style"), "line-through")
}

var (
	unseenElements = []string{"script", "style", "title", "noframes", "noscript", "iframe", "template", "xml"}
	lineBreakers   = []atom.Atom{
		atom.Br, atom.P, atom.Div, atom.Li, atom.Hr, atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6,
	}
)

// gather adds to a text what a browser shows within an element, and reads any table that it meets. Text
// in a hidden span is kept, because Excel puts there the part of a value that does not fit its column.
func (p *htmlPage) gather(parent *html.Node, text *htmlText) {
	text.struck = text.struck || isStruck(parent)
	for n := range parent.ChildNodes() {
		switch {
		case n.Type == html.TextNode:
			text.write(n.Data)
		case p.err != nil || n.Type != html.ElementNode || slices.Contains(unseenElements, n.Data):
		case n.DataAtom == atom.Option && !has(n, "selected"):
		case n.DataAtom == atom.Table:
			p.readTable(n)
		case slices.Contains(lineBreakers, n.DataAtom):
			text.gap = '\n'
			p.gather(n, text)
			text.gap = '\n'
		default:
			p.gather(n, text)
		}
	}
}

func (p *htmlPage) cellOf(n *html.Node) Cell {
	var text htmlText
	p.gather(n, &text)
	c := exactCell(n, fieldCell(string(text.text)))
	c.Struck = text.struck
	return c
}

func has(n *html.Node, name string) bool {
	return slices.ContainsFunc(n.Attr, func(a html.Attribute) bool { return a.Key == name })
}

func attr(n *html.Node, name string) string {
	for _, a := range n.Attr {
		if a.Key == name {
			return strings.TrimSpace(a.Val)
		}
	}
	return ""
}

// htmlText gathers text in which any white space is one space, and only tags break lines.
type htmlText struct {
	text   []byte
	gap    byte // the space or line break that is due before the next word, or 0
	struck bool
}

func (h *htmlText) write(text string) {
	for _, c := range []byte(strings.ReplaceAll(text, "\u00a0", " ")) {
		if c <= ' ' {
			if h.gap == 0 {
				h.gap = ' '
			}
			continue
		}
		if h.gap != 0 && len(h.text) > 0 {
			h.text = append(h.text, h.gap)
		}
		h.gap = 0
		h.text = append(h.text, c)
	}
}
