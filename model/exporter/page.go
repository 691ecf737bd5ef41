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
	isolator *strings.Replacer      // of the names that run from right to left
	missing  []string               // texts that no font could show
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
	size := "A4"
	if paper == Letter {
		size = "Letter"
	}
	p := &pages{Fpdf: fpdf.New("P", "pt", size, ""), fonts: map[bool]*typeset.Font{false: regular, true: bold}}
	p.isolator = isolator
	// fpdf writes to the bytes that it is given.
	p.AddUTF8FontFromBytes("Go", "", slices.Clone(goregular.TTF))
	p.AddUTF8FontFromBytes("Go", "B", slices.Clone(gobold.TTF))
	p.SetAutoPageBreak(false, 0)
	return p, errors.Join(err, boldErr)
}

func (p *pages) width(text string, with pen) float64 {
	return with.size * p.fonts[with.bold].Width(text)
}

// write puts one line on its baseline. What the embedded font lacks is drawn in
// outlines from a system font, over invisible text that can still be searched.
func (p *pages) write(text string, x, y float64, with pen) {
	text = names.Tidy(text)
	line, style := p.fonts[with.bold].Set(p.inEnglishOrder(text)), ""
	text = strings.Map(withoutIsolates, text)
	if with.bold {
		style = "B"
	}
	if with.right {
		x -= line.Width * with.size
	}
	p.SetFont("Go", style, with.size)
	p.SetTextColor(with.grey, with.grey, with.grey)
	// Text gets the colour of filling if fpdf takes the two to be the same, and it forgets that of a revisited page.
	p.SetFillColor(with.grey, with.grey, with.grey)
	if line.Missing && !slices.Contains(p.missing, text) {
		p.missing = append(p.missing, text)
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
	return strings.Join(p.wrap(text, width, 1, with), "")
}

// wrap breaks a text into at most so many lines, at spaces where it has them.
func (p *pages) wrap(text string, width float64, most int, with pen) (lines []string) {
	for rest := []rune(names.Tidy(text)); len(rest) > 0; {
		end := min(len(rest), 200)
		for end > 1 && p.width(string(rest[:end]), with) > width {
			end -= max(1, end/12)
		}
		if end < len(rest) {
			end = breakBefore(rest, end)
		}
		lines = append(lines, string(rest[:end]))
		rest = rest[end:]
		if len(lines) == most && len(rest) > 0 {
			lines[most-1] += "…"
			break
		}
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
