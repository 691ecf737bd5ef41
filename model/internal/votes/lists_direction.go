package votes

import (
	"strings"

	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// listOrderIn is what some texts say of the order of lists. It is Unclear if they disagree.
func listOrderIn(texts []string) (order words.End, evidence string) {
	for _, text := range texts {
		switch own := words.ListOrder(text); {
		case own == words.Unsaid || own == order:
		case order == words.Unsaid:
			order, evidence = own, text
		default:
			return words.Unclear, text
		}
	}
	return order, evidence
}

// runsBackwards reports whether the words round some lists put the last name first. It asks if they
// may. A legend such as "1 = least urgent" speaks of the places in the lists, which count from 1.
func (r *Reading) runsBackwards(texts []string, length int) bool {
	order, evidence := listOrderIn(texts)
	for _, text := range texts {
		if order == words.Unsaid && hasDigit(text) && words.Legend(text, float64(length)) == words.HighFirst {
			order, evidence = words.HighFirst, text
		}
	}
	evidence = "“" + reading.Excerpt(evidence) + "”"
	switch {
	case order == words.HighFirst:
		r.remark("the last name first")
		r.Sheet.Warn(reading.AskNothing, "the sheet says "+evidence+", so the last name of each list goes first")
	case order == words.Unclear && r.options.Layout != Lists:
		r.Sheet.Ask(reading.AskLayout, evidence+" may put the last name of each list first; say that the sheet "+
			"holds lists, which are then read first to last, and turn the ballots round if that is wrong")
	}
	return order == words.HighFirst
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

// listCaptions are the captions, and the labels beside the two ends of the lists as one text: "Least to Most urgent".
func (r *Reading) listCaptions() []string {
	s, rows, texts := r.Sheet, r.rowsFor(reading.Answer), r.captions()
	side := r.columnFor(reading.Expert) - 1
	head, foot := s.At(rows[0], side).Text, s.At(rows[len(rows)-1], side).Text
	if head != "" && foot != "" {
		texts = append(texts, head+" to "+foot)
	}
	return texts
}
