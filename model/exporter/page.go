package exporter

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"

	"sortie/model/internal/names"
	"sortie/model/typeset"
)

// pages writes text in any script into a PDF. Lengths are in points.
type pages struct {
	*fpdf.Fpdf
	fonts    map[bool]*typeset.Font // by boldness
	advances map[glyph]float64      // in ems
	isolator *strings.Replacer      // of the names that run from right to left
	missing  string                 // the first text that no font could show
}

type glyph struct {
	letter rune
	bold   bool
}

// pen is how text looks.
type pen struct {
	size  float64
	bold  bool
	grey  int // 0 is black
	right bool
}

func (p pen) toRight() pen {
	p.right = true
	return p
}

func newPages(paper Paper, isolator *strings.Replacer) (*pages, error) {
	regular, err := typeset.New(goregular.TTF)
	bold, boldErr := typeset.New(gobold.TTF)
	p := &pages{
		Fpdf: fpdf.New("P", "pt", string(paper), ""), isolator: isolator,
		fonts: map[bool]*typeset.Font{false: regular, true: bold}, advances: map[glyph]float64{},
	}
	// fpdf writes to the bytes that it is given.
	p.AddUTF8FontFromBytes("Go", "", slices.Clone(goregular.TTF))
	p.AddUTF8FontFromBytes("Go", "B", slices.Clone(gobold.TTF))
	p.SetAutoPageBreak(false, 0)
	return p, errors.Join(err, boldErr)
}

// isPlain reports whether the embedded font has all of a text, which then needs no shaping.
func isPlain(text string) bool {
	const endOfLatin, softHyphen = 0x17f, 0xad
	return !strings.ContainsFunc(text, func(r rune) bool {
		return r > endOfLatin && !strings.ContainsRune("“”‘’–—…", r) || r == softHyphen || unicode.IsControl(r)
	})
}

// width is that of a text as write prints it.
func (p *pages) width(text string, with pen) (ems float64) {
	if !isPlain(text) {
		return with.size * p.fonts[with.bold].Width(text)
	}
	for _, r := range text {
		key := glyph{r, with.bold}
		if _, isKnown := p.advances[key]; !isKnown {
			p.advances[key] = p.fonts[with.bold].Width(string(r))
		}
		ems += p.advances[key]
	}
	return with.size * ems
}

// shrunk is a pen that is small enough for a text to fit.
func (p *pages) shrunk(with pen, text string, width float64) pen {
	with.size *= min(1, width/p.width(text, with))
	return with
}

// write puts one line on its baseline. What the embedded font lacks is drawn in
// outlines from a system font, over invisible text that can still be searched.
func (p *pages) write(text string, x, y float64, with pen) {
	text = names.Tidy(text)
	if with.right {
		x -= p.width(text, with)
	}
	var line typeset.Line
	if !isPlain(text) {
		line = p.fonts[with.bold].Set(p.inEnglishOrder(text))
		text = strings.Map(withoutIsolates, text)
	}
	p.SetFont("Go", onlyIf(with.bold, "B"), with.size)
	p.SetTextColor(with.grey, with.grey, with.grey)
	// Text gets the colour of filling if fpdf takes the two to be the same, and it forgets that of a revisited page.
	p.SetFillColor(with.grey, with.grey, with.grey)
	if line.Missing && p.missing == "" {
		p.missing = text
	}
	if line.Foreign || line.Missing {
		p.fill(line.Outline, x, y, with.size)
		const visible, invisible = 0, 3 // PDF's modes of rendering text
		p.SetTextRenderingMode(invisible)
		defer p.SetTextRenderingMode(visible)
	}
	p.Text(x, y, withinBMP(text))
}

// inEnglishOrder makes a line run from left to right even if it starts with a name that does not.
// "A before B" would otherwise be printed with B on the left.
func (p *pages) inEnglishOrder(text string) string {
	if !hasRightToLeft(text) {
		return text
	}
	return fromLeft + p.isolator.Replace(text) + endOfIsolate
}

func withoutIsolates(r rune) rune {
	if unicode.Is(unicode.Bidi_Control, r) {
		return -1
	}
	return r
}

func (p *pages) centred(text string, x, y float64, with pen) {
	p.write(text, x-p.width(text, with)/2, y, with)
}

func (p *pages) fillWith(ink colour) { p.SetFillColor(ink.r, ink.g, ink.b) }

func (p *pages) strokeWith(ink colour, width float64) {
	p.SetDrawColor(ink.r, ink.g, ink.b)
	p.SetLineWidth(width)
}

func (p *pages) fillBox(x, y, width, height float64, ink colour) {
	p.fillWith(ink)
	p.Rect(x, y, width, height, "F")
}

// withinBMP replaces the characters beyond Unicode's Basic Multilingual Plane, which fpdf cannot take.
func withinBMP(text string) string {
	return strings.Map(func(r rune) rune { return min(r, 0xfffd) }, text)
}

func (p *pages) fill(outline []typeset.Step, x, y, size float64) {
	for _, s := range outline {
		if s.Move {
			p.MoveTo(x+s.To.X*size, y+s.To.Y*size)
		} else {
			p.CurveBezierCubicTo(x+s.A.X*size, y+s.A.Y*size, x+s.B.X*size, y+s.B.Y*size, x+s.To.X*size, y+s.To.Y*size)
		}
	}
	if len(outline) > 0 {
		p.DrawPath("F")
	}
}

// fit shortens a text to one line.
func (p *pages) fit(text string, width float64, with pen) string {
	lines := p.wrap(text, width, with)
	if len(lines) > 1 {
		return lines[0] + "…"
	}
	return strings.Join(lines, "")
}

// wrap breaks a text into lines, at spaces where it has them.
func (p *pages) wrap(text string, width float64, with pen) (lines []string) {
	for rest := []rune(names.Tidy(text)); len(rest) > 0; {
		end := min(len(rest), 200)
		for end > 1 && p.width(string(rest[:end]), with) > width {
			end -= max(1, end/20)
		}
		if end < len(rest) {
			end = breakBefore(rest, end)
		}
		lines = append(lines, string(rest[:end]))
		rest = rest[end:]
	}
	return lines
}

// startsWithUnit fits what must not be parted from the number before it.
var startsWithUnit = regexp.MustCompile(`^(m|km|NM|mi|s|min|h)\b`)

// breakBefore says where to break a text of which only so many letters fit. It keeps an
// entry of a list whole, unless that leaves half the line empty, and a number with its unit.
func breakBefore(text []rune, fitting int) int {
	for end := fitting; end > max(1, fitting/2); end-- {
		if text[end-2] == ';' && text[end-1] == ' ' {
			return end
		}
	}
	for end := fitting; end > 1; end-- {
		next := string(text[end:min(len(text), end+4)])
		if text[end-1] == ' ' && (!unicode.IsDigit(text[end-2]) || !startsWithUnit.MatchString(next)) {
			return end
		}
	}
	return fitting
}
