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

// htmlPage is the state of a scan through a web page. Each table that holds
// anything becomes a sheet, also one inside another.
type htmlPage struct {
	budget *budget
	styles htmlStyles
	tables []*htmlTable // in the order of their starts
	open   []*htmlTable // the innermost last
	loose  htmlText     // outside any table, since the last one

	unseen   string // the open element whose text is not shown
	unchosen bool   // in an option of a list that is not the selected one
	frameset bool
}

func readHTML(text string, b *budget) ([]*Sheet, error) {
	p := &htmlPage{budget: b, styles: newHTMLStyles(b)}
	z := html.NewTokenizer(strings.NewReader(text))
	for count := 0; z.Next() != html.ErrorToken; count++ {
		if count&0xfff == 0 && b.ctx.Err() != nil {
			return nil, b.ctx.Err()
		}
		t := htmlTag{z.Token()}
		if t.Type == html.SelfClosingTagToken {
			z.NextIsNotRawText()
		}
		if err := p.visit(t); err != nil {
			return nil, err
		}
	}
	endsInTag := len(z.Raw()) > 0
	if len(p.open) > 0 && (endsInTag || p.table().lacksRowEnd()) {
		return nil, errDamaged
	}
	if err := p.endTables(0); err != nil {
		return nil, err
	}
	return p.sheets(text)
}

// htmlTag is a token, whose names are in lower case.
type htmlTag struct{ html.Token }

func (t htmlTag) find(name string) (value string, found bool) {
	for _, a := range t.Attr {
		if a.Key == name {
			return strings.TrimSpace(a.Val), true
		}
	}
	return "", false
}

func (t htmlTag) attr(name string) string {
	value, _ := t.find(name)
	return value
}

func (t htmlTag) has(name string) bool {
	_, found := t.find(name)
	return found
}

// table is the innermost that is open, or nil.
func (p *htmlPage) table() *htmlTable {
	if len(p.open) == 0 {
		return nil
	}
	return p.open[len(p.open)-1]
}

// text is where the page's words go at this point.
func (p *htmlPage) text() *htmlText {
	if table := p.table(); table != nil {
		return &table.text
	}
	return &p.loose
}

func (p *htmlPage) visit(t htmlTag) error {
	switch {
	case t.Type == html.TextToken && p.unseen == "style":
		return p.styles.addRules(t.Data)
	case p.unseen != "":
		if t.Type == html.EndTagToken && t.Data == p.unseen {
			p.unseen = ""
		}
	case t.Type == html.TextToken && !p.unchosen:
		p.text().write(t.Data)
	case t.Type == html.StartTagToken || t.Type == html.SelfClosingTagToken:
		return p.start(t)
	case t.Type == html.EndTagToken:
		return p.end(t)
	}
	return nil
}

var unseenElements = []string{"script", "style", "title", "noframes", "noscript", "iframe", "template", "xml"}

func (p *htmlPage) start(t htmlTag) error {
	p.unchosen = t.DataAtom == atom.Option && !t.has("selected")
	p.frameset = p.frameset || t.DataAtom == atom.Frameset
	if t.Type == html.StartTagToken && slices.Contains(unseenElements, t.Data) {
		p.unseen = t.Data
		return nil
	}
	look, err := p.styles.lookOf(t)
	switch {
	case err != nil:
		return err
	case t.DataAtom == atom.Table:
		return p.startTable(look)
	case p.table() != nil && isTablePart(t.DataAtom):
		return p.table().start(t, look)
	}
	p.text().start(t, look.struck)
	return nil
}

func (p *htmlPage) end(t htmlTag) error {
	p.unchosen = false
	switch {
	case p.table() == nil:
	case t.DataAtom == atom.Table:
		return p.endTables(len(p.open) - 1)
	case t.DataAtom == atom.Body || t.DataAtom == atom.Html:
		p.table().closesRows = false // the page is whole, whatever it leaves open
	case isTablePart(t.DataAtom):
		return p.table().end(t)
	}
	p.text().end(t)
	return nil
}

func (p *htmlPage) startTable(look htmlLook) error {
	if outer := p.table(); outer != nil && !outer.inCell { // it was not closed
		if err := p.endTables(len(p.open) - 1); err != nil {
			return err
		}
	}
	table := newHTMLTable(look, p.budget)
	p.tables = append(p.tables, table)
	p.open = append(p.open, table)
	titles := strings.Split(p.loose.take().text, "\n")
	for _, title := range titles[max(0, len(titles)-mostTitles):] {
		if err := table.addTitle(title); err != nil {
			return err
		}
	}
	return p.budget.spend(1000)
}

// endTables ends all the open tables but the outermost few.
func (p *htmlPage) endTables(keep int) error {
	for len(p.open) > keep {
		if err := p.table().endTable(); err != nil {
			return err
		}
		p.open = p.open[:len(p.open)-1]
	}
	return nil
}

// excelSheetName finds the names that Excel keeps in a comment.
var excelSheetName = regexp.MustCompile(`<x:ExcelWorksheet>\s*<x:Name>([^<]*)`)

func (p *htmlPage) sheets(page string) ([]*Sheet, error) {
	tables := slices.DeleteFunc(p.tables, func(t *htmlTable) bool { return !t.filled })
	switch {
	case len(tables) == 0 && p.frameset:
		return nil, errFrameset
	case len(tables) == 0:
		return nil, errNoTable
	}
	names := excelSheetName.FindAllStringSubmatch(page, len(tables)+1)
	var sheets []*Sheet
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
