package cells

import (
	"cmp"
	"regexp"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// htmlLook is what an element's styles say about its meaning.
type htmlLook struct {
	cellStyle
	hidden    bool
	overflows bool // Excel's mark for a colspan that only makes room for long text
}

func (a htmlLook) and(b htmlLook) htmlLook {
	return htmlLook{
		cellStyle: cellStyle{shown: cmp.Or(b.shown, a.shown), struck: a.struck || b.struck},
		hidden:    a.hidden || b.hidden,
		overflows: a.overflows || b.overflows,
	}
}

// htmlStyles reads as much CSS as exported tables use: style attributes, and rules for classes.
type htmlStyles struct {
	budget  *budget
	classes map[string]htmlLook
	inline  map[string]htmlLook // by the attribute's text, which most cells share with others
}

func newHTMLStyles(b *budget) htmlStyles {
	return htmlStyles{budget: b, classes: map[string]htmlLook{}, inline: map[string]htmlLook{}}
}

var (
	cssComment = regexp.MustCompile(`(?s)/\*.*?\*/|<!--|-->`)
	// cssRule takes a block such as @media whole, so that the rules in it do not count.
	cssRule = regexp.MustCompile(`([^{}]*)\{((?:[^{}]|\{[^{}]*\})*)\}`)
	// cssClass matches selectors such as ".old", "table tr.old" and "tr.old > td".
	cssClass  = regexp.MustCompile(`^[^@:\[]*?(?:^|[\s>])\w*\.([\w-]+)(?:[\s>]+t[dh])?$`)
	cssStruck = regexp.MustCompile(
		`(?i)text-decoration(?:-line)?\s*:[^;]*line-through|text-line-through\s*:\s*(?:single|double)`)
	cssHidden = regexp.MustCompile(`(?i)(?:^|[;\s])(?:display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse))`)
	cssFormat = regexp.MustCompile(`mso-number-format\s*:\s*(?:"([^"]*)"|'([^']*)'|([^;]*))`)
	cssEscape = strings.NewReplacer(`\0022`, `"`, `\\`, `\`, `\`, "")
)

func (s htmlStyles) addRules(css string) error {
	for css = cssComment.ReplaceAllString(css, " "); ; {
		at := cssRule.FindStringSubmatchIndex(css)
		if at == nil {
			return nil
		}
		look := lookOfCSS(css[at[4]:at[5]])
		for selector := range strings.SplitSeq(css[at[2]:at[3]], ",") {
			if m := cssClass.FindStringSubmatch(strings.TrimSpace(selector)); m != nil {
				s.classes[m[1]] = s.classes[m[1]].and(look)
			}
			if err := s.budget.spend(10); err != nil {
				return err
			}
		}
		css = css[at[1]:]
	}
}

func lookOfCSS(declarations string) htmlLook {
	look := htmlLook{
		cellStyle: cellStyle{struck: cssStruck.MatchString(declarations)},
		hidden:    cssHidden.MatchString(declarations),
		overflows: strings.Contains(declarations, "mso-ignore:colspan"),
	}
	if m := cssFormat.FindStringSubmatch(declarations); m != nil {
		look.shown = kindOfFormat(cssEscape.Replace(m[1] + m[2] + m[3]))
	}
	return look
}

func (s htmlStyles) lookOf(t *html.Node) (htmlLook, error) {
	look := htmlLook{hidden: has(t, "hidden")}
	switch t.DataAtom {
	case atom.S, atom.Strike, atom.Del:
		look.struck = true
	case atom.Tr:
		look.hidden = look.hidden || isZeroSize([]byte(attr(t, "height")))
	case atom.Col:
		look.hidden = look.hidden || isZeroSize([]byte(attr(t, "width")))
	}
	for class := range strings.FieldsSeq(attr(t, "class")) {
		look = look.and(s.classes[class])
	}
	style := attr(t, "style")
	if parts := strings.SplitN(attr(t, "sdnum"), ";", 3); len(parts) == 3 { // LibreOffice: two languages and a format
		style += ";mso-number-format:'" + parts[2] + "'"
	}
	own, known := s.inline[style]
	if known {
		return look.and(own), nil
	}
	s.inline[style] = lookOfCSS(style)
	return look.and(s.inline[style]), s.budget.spend(10)
}
