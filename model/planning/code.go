package planning

import (
	"slices"

	"sortie/model"
	"sortie/model/internal/fingerprint"
)

// A plan's code has letters and digits by turns, so that it spells no word and a 5 is never taken for an S.
const (
	codeLetters = "ABCDEFGHJKLMNPQRSTUVWXYZ"
	codeDigits  = "23456789"
	codeLength  = 5
)

// codeOf comes from what is flown: the routes, and the conditions that give them their heights and times. It
// takes nothing that was computed, as last digits differ between processors.
func (p problem) codeOf(plan model.Plan) string {
	sum := fingerprint.Of(func(w *fingerprint.Writer) {
		w.Text("conditions", p.fingerprint.Times())
		for _, f := range plan.Schedule {
			w.Integer("vehicle", int64(f.Vehicle+1))
			for _, v := range f.Visits {
				w.Integer("to", int64(p.index[v.Place.ID]+1))
				w.Number("x", v.Place.At.X)
				w.Number("y", v.Place.At.Y)
			}
		}
	})
	code := make([]byte, codeLength)
	for i := range code {
		signs := [2]string{codeLetters, codeDigits}[i%2]
		code[i] = signs[int(sum[i])%len(signs)]
	}
	return string(code)
}

// replacedCode is that of the plan which the crews are flying, or "" before the mission is under way.
// A replan counts as being flown once one of its stops is ticked off.
func replacedCode(m model.Mission) string {
	if m.Plan == nil || !m.IsUnderway() {
		return ""
	}
	isFlown := slices.ContainsFunc(m.Itinerary(*m.Plan), func(v model.Visit) bool { return v.Place.Visited })
	if isFlown || m.Plan.Replaces == "" && m.Plan.OutOfDate {
		return m.Plan.Code
	}
	return m.Plan.Replaces
}
