package cells

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// htmlText gathers text as a browser shows it: any white space is one space,
// and only tags break lines. Text in a hidden span is kept, because Excel puts
// there the part of a value that does not fit its column.
type htmlText struct {
	text []byte
	gap  byte // the space or line break that is due before the next word, or 0
	runs strikes
	open []htmlElement
}

type htmlElement struct {
	name   string
	struck bool // by itself or by an element round it
}

// deepestElement bounds the search for the element that an end tag closes.
const deepestElement = 100

var lineBreakers = []atom.Atom{
	atom.Br, atom.P, atom.Div, atom.Li, atom.Hr, atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6,
}

func (h *htmlText) isStruck() bool { return len(h.open) > 0 && h.open[len(h.open)-1].struck }

func (h *htmlText) start(t htmlTag, struck bool) {
	if slices.Contains(lineBreakers, t.DataAtom) {
		h.gap = '\n'
	}
	if t.Type == html.StartTagToken && t.DataAtom != atom.Br && len(h.open) < deepestElement {
		h.open = append(h.open, htmlElement{t.Data, struck || h.isStruck()})
	}
}

func (h *htmlText) end(t htmlTag) {
	if slices.Contains(lineBreakers, t.DataAtom) {
		h.gap = '\n'
	}
	for i, element := range slices.Backward(h.open) {
		if element.name == t.Data {
			h.open = h.open[:i]
			return
		}
	}
}

func (h *htmlText) write(text string) {
	before := len(h.text)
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
	run := likeCell
	if h.isStruck() {
		run = struckThrough
	}
	h.runs.add(run, h.text[before:])
}

// take gives the text so far, and starts afresh.
func (h *htmlText) take() styledText {
	taken := styledText{string(h.text), h.runs}
	*h = htmlText{text: h.text[:0], open: h.open[:0]}
	return taken
}
