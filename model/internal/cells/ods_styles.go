package cells

// odsStyles collects what the styles of an OpenDocument file hide or strike through.
type odsStyles struct {
	budget *budget
	named  map[odsStyleName]odsStyle

	// The style being read.
	name    odsStyleName
	current odsStyle
}

type odsStyleName struct{ family, name string }

type odsStyle struct {
	parent string
	strike strikes // 0 leaves it to the parent
	hidden bool
}

func (s *odsStyles) visit(t *tags) error {
	switch {
	case t.opens("style"):
		s.name = odsStyleName{t.attrText("family"), t.attrText("name")}
		s.current = odsStyle{parent: t.attrText("parent-style-name")}
	case t.closes("style"):
		s.named[s.name] = s.current
		return s.budget.spend(10)
	case t.opens("table-properties"):
		s.current.hidden = string(t.attr("display")) == "false"
	case t.opens("table-row-properties"):
		s.current.hidden = isZeroSize(t.attr("row-height"))
	case t.opens("table-column-properties"):
		s.current.hidden = isZeroSize(t.attr("column-width"))
	case t.opens("text-properties"):
		// LibreOffice gives a span the type alone.
		style, kind := t.attrText("text-line-through-style"), t.attrText("text-line-through-type")
		if style != "" || kind != "" {
			s.current.strike = strikeOf(style != "none" && kind != "none")
		}
	}
	return nil
}

// hides reports whether the sheet, row or column that a tag opens is out of sight.
func (s *odsStyles) hides(family string, t *tags) bool {
	if visibility := t.attr("visibility"); visibility != nil && string(visibility) != "visible" {
		return true
	}
	return s.named[odsStyleName{family, t.attrText("style-name")}].hidden
}

// strike is what a style or its nearest ancestor says, or 0 if none says anything.
func (s *odsStyles) strike(family string, rawName []byte) strikes {
	const mostAncestors = 20 // a damaged file may have a loop of them
	name := unescape(rawName)
	for i := 0; i < mostAncestors && name != ""; i++ {
		style := s.named[odsStyleName{family, name}]
		if style.strike != 0 {
			return style.strike
		}
		name = style.parent
	}
	return 0
}
