// Package typeset turns text in any script into outlines, for pictures and
// print. What the given font lacks is taken from the system's fonts.
package typeset

import (
	"bytes"
	"io"
	"log"
	"slices"
	"sync"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"
)

// Font sets text. It is safe on any goroutine.
type Font struct {
	mu        sync.Mutex
	faces     faces
	segmenter shaping.Segmenter
	shaper    shaping.HarfbuzzShaper
}

// New reads a TrueType font.
func New(ttf []byte) (*Font, error) {
	face, err := font.ParseTTF(bytes.NewReader(ttf))
	if err != nil {
		return nil, err
	}
	return &Font{faces: faces{own: face}}, nil
}

type faces struct {
	own    *font.Face
	system *fontscan.FontMap
}

// ResolveFace looks through the system's fonts only for a character that the given font lacks.
func (f *faces) ResolveFace(r rune) *font.Face {
	if _, ok := f.own.NominalGlyph(r); ok {
		return f.own
	}
	if f.system == nil {
		f.system = fontscan.NewFontMap(log.New(io.Discard, "", 0))
		_ = f.system.UseSystemFonts("") // without them, Line.Missing says what is lacking
		f.system.SetQuery(fontscan.Query{Families: []string{fontscan.SansSerif}, Aspect: f.own.Describe().Aspect})
	}
	if face := f.system.ResolveFace(r); face != nil {
		return face
	}
	return f.own
}

// Point is in ems from the start of the baseline; Y grows downwards.
type Point struct{ X, Y float64 }

// Step is a piece of an outline: a move to To, or else a cubic curve to it.
type Step struct {
	Move     bool
	A, B, To Point
}

// Line is a line of text, filled by the non-zero rule.
type Line struct {
	Width   float64 // ems
	Outline []Step
	Foreign bool // it needed a system font
	Missing bool // no font has some character
}

// Width is Set's Width, at less cost.
func (f *Font) Width(text string) float64 { return f.set(text, false).Width }

// Set shapes one line, in the order of the Unicode bidirectional algorithm.
func (f *Font) Set(text string) Line { return f.set(text, true) }

const unitsPerEm = 1000

func (f *Font) set(text string, outlines bool) (line Line) {
	f.mu.Lock()
	defer f.mu.Unlock()
	runes := []rune(text)
	if len(runes) == 0 {
		return line
	}
	ems := func(v fixed.Int26_6) float64 { return float64(v) / 64 / unitsPerEm }
	for _, run := range f.pieces(runes) {
		line.Foreign = line.Foreign || run.Face != f.faces.own
		for _, g := range f.shaper.Shape(run).Glyphs {
			if outlines {
				outline, ok := run.Face.GlyphData(g.GlyphID).(font.GlyphOutline)
				line.Missing = line.Missing || g.GlyphID == 0 || !ok
				line.add(outline, Point{line.Width + ems(g.XOffset), -ems(g.YOffset)}, float64(run.Face.Upem()))
			}
			line.Width += ems(g.XAdvance)
		}
	}
	return line
}

// pieces cuts a line wherever its direction, script or font changes, from left to right.
func (f *Font) pieces(text []rune) (all []shaping.Input) {
	for _, run := range visualRuns(text) {
		input := shaping.Input{Text: text, RunStart: run.start, RunEnd: run.end, Size: fixed.I(unitsPerEm)}
		if run.rightToLeft {
			input.Direction = di.DirectionRTL
		}
		first := len(all)
		for _, piece := range f.segmenter.Split(input, &f.faces) {
			piece.Direction = input.Direction // the segmenter guesses it from the run alone
			all = append(all, piece)
		}
		if run.rightToLeft {
			slices.Reverse(all[first:])
		}
	}
	return all
}

func (l *Line) add(glyph font.GlyphOutline, origin Point, unitsPerEm float64) {
	var pen Point
	for _, s := range glyph.Segments {
		var p [3]Point
		for i, arg := range s.Args {
			p[i] = Point{origin.X + float64(arg.X)/unitsPerEm, origin.Y - float64(arg.Y)/unitsPerEm}
		}
		step := Step{Move: s.Op == opentype.SegmentOpMoveTo, A: pen, B: p[0], To: p[0]}
		switch s.Op {
		case opentype.SegmentOpQuadTo:
			step = Step{A: twoThirds(pen, p[0]), B: twoThirds(p[1], p[0]), To: p[1]}
		case opentype.SegmentOpCubeTo:
			step = Step{A: p[0], B: p[1], To: p[2]}
		}
		l.Outline = append(l.Outline, step)
		pen = step.To
	}
}

// twoThirds gives a control point of the cubic curve that equals a quadratic one.
func twoThirds(from, to Point) Point { return Point{(from.X + 2*to.X) / 3, (from.Y + 2*to.Y) / 3} }
