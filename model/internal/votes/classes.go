package votes

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"sortie/model/internal/names"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// Classes are words that stand for ranks, first to last. Each group is a tie.
type Classes [][]string

// ParseClasses reads an order such as "High > Medium = Mid > Low".
func ParseClasses(text string) (order Classes) {
	separator := ">"
	if !strings.Contains(text, separator) {
		separator = ","
	}
	for group := range strings.SplitSeq(text, separator) {
		var same []string
		for class := range strings.SplitSeq(group, "=") {
			if class := names.Tidy(class); class != "" {
				same = append(same, class)
			}
		}
		if same != nil {
			order = append(order, same)
		}
	}
	return order
}

// String is the order as the planner types it.
func (order Classes) String() string {
	var groups []string
	for _, group := range order {
		groups = append(groups, strings.Join(group, " = "))
	}
	return strings.Join(groups, " > ")
}

// orderClasses gives slates of words their ranks. Only the planner's order or the plain one settles it.
func (r *Reading) orderClasses(slates []*slate) {
	var found strays
	for _, s := range slates {
		for _, h := range s.heads {
			if c := r.cellAt(h.row, s.column); r.answerAt(h.row, s.column).kind != blank {
				found.add(c.Shown(), h.row, s.column)
			}
		}
	}
	if found.all == nil {
		return
	}
	r.Classes = r.options.Classes
	if r.Classes == nil && !r.guessClasses(found, slates) {
		return
	}
	ranks := r.Classes.ranks()
	found.all = slices.DeleteFunc(found.all, func(s *stray) bool { return ranks[names.Key(s.text)] > 0 })
	r.askOfTexts(found, "not among the classes")
	for _, s := range slates {
		r.rankClasses(s, ranks)
	}
	r.Remark(r.Classes.String())
}

func (order Classes) ranks() map[string]float64 {
	ranks := map[string]float64{}
	for i, tied := range order {
		for _, class := range tied {
			ranks[names.Key(class)] = float64(i + 1)
		}
	}
	return ranks
}

func (r *Reading) rankClasses(s *slate, ranks map[string]float64) {
	for i, h := range s.heads {
		s.numbers[i] = cmp.Or(ranks[names.Key(r.cellAt(h.row, s.column).Shown())], math.NaN())
	}
}

// guessClasses puts the words in the likeliest order, and asks about it unless it is the plain one.
func (r *Reading) guessClasses(found strays, slates []*slate) (isPlain bool) {
	var classes []string
	for _, s := range found.all[:min(len(found.all), mostClasses)] {
		classes = append(classes, names.Tidy(s.text))
	}
	byFit := func(a, b words.List) int { return count(classes, a.Is) - count(classes, b.Is) }
	scale := slices.MaxFunc(words.Scales, byFit)
	if known := those(classes, scale.Is); len(known) > 1 && 2*len(known) > len(classes) {
		classes = known // the rest are then asked about
	}
	slices.SortFunc(classes, func(a, b string) int {
		return cmp.Or(scale.Rank(a)-scale.Rank(b), strings.Compare(a, b))
	})
	inOrder := func(classes []string) Classes { return slices.Collect(slices.Chunk(classes, 1)) }
	r.Classes = inOrder(classes)
	if l := r.legend(0); count(classes, words.PlainClasses.Is) == len(classes) && l.doubt == "" {
		return true
	}
	const mostShuffled = 3
	s := slices.MaxFunc(slates, func(a, b *slate) int { return len(a.texts) - len(b.texts) })
	var options []reading.Option
	for turn := 0; turn == 0 || turn < len(classes) && len(classes) == mostShuffled; turn++ {
		order := slices.Concat(classes[turn:], classes[:turn])
		for range 2 {
			r.rankClasses(s, inOrder(order).ranks())
			text := inOrder(order).String()
			options = append(options,
				option(reading.Excerpt(text), r.says(r.ballotOf(s, Ranks)), flag("classes", text)))
			slices.Reverse(order)
		}
	}
	question := "in which order do the answers " + reading.Quoted(classes) + " go?"
	r.Sheet.AskAt(-1, -1, reading.AskClasses, question, options...)
	return false
}
