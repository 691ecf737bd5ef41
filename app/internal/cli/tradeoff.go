package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/planning"
)

// compromise is one of the plans that tradeoff --json prints.
type compromise struct {
	result
	Balance float64 `json:"balance"`
	Knee    bool    `json:"knee"`
}

func tradeOff(ctx context.Context, c Console, args []string) error {
	var r request
	if err := r.prepare(ctx, c, args); err != nil {
		return err
	}
	study, err := planning.NewStudy(ctx, r.mission)
	if err != nil {
		return withAnswers(err)
	}
	progress := func(curve planning.Curve, done float64) { c.showProgress(done, fmt.Sprint(len(curve), " plans")) }
	curve, err := study.TradeOff(ctx, r.mission.Plan, r.mission.Settings.Time, progress)
	c.clearProgress()
	if err != nil {
		return err
	}
	own := curve[curve.BestAt(study.Gamma())]
	r.warn(c, findings.Of(context.WithoutCancel(ctx), r.mission, own).Texts()...)
	var plans []compromise
	if ctx.Err() != nil {
		r.warn(c, "the search was stopped; these are the best plans found until then")
	}
	for i, p := range curve {
		balance := study.Balanced(r.mission.Settings, p).Balance
		plans = append(plans, compromise{r.resultOf(p), balance, i == curve.Knee()})
	}
	// A file gets the plan at the mission's own balance.
	settings := study.Balanced(r.mission.Settings, own)
	if r.mission, err = r.mission.Apply(model.ChangeSettings(settings), model.Adopt(own)); err == nil {
		r.export.Curve = curve
		err = r.writeFiles(context.WithoutCancel(ctx), c)
	}
	if r.json {
		return errors.Join(printJSON(c.Out, struct {
			Plans []compromise `json:"plans"`
		}{plans}), err)
	}
	return errors.Join(r.printCurve(c.Out, curve, plans), err)
}

func (r *request) printCurve(out io.Writer, curve planning.Curve, plans []compromise) error {
	var b strings.Builder
	m, d := r.mission, r.export.Display
	measure := d.MeasureOf(m, curve[0]).Name
	width := max(10, len(measure))
	fmt.Fprintf(&b, "%10s  %*s  %6s  %-11s  %s\n", "Balance", width, measure, "Votes", "", "Against the plan above")
	for i, p := range curve {
		step := ""
		if i > 0 {
			step = d.Compare(m, p, curve[i-1])
		}
		if over := profileOf(m, p); over != nil && over.TooLow() {
			step = strings.TrimSpace(step + " (TOO LOW to fly)")
		}
		line := fmt.Sprintf("%10.4g  %*s  %5.1f%%  %-11s  %s", plans[i].Balance, width, d.MeasureOf(m, p).Text,
			100*p.Agreement(), curve.Label(i), step)
		b.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	quality := "These are the best plans found; not all are proven."
	if curve.Proven() {
		quality = "Each plan is proven best at its balance."
	}
	_, err := fmt.Fprintf(out, "%s\n%s Give one's balance to “sortie solve --balance” for its sequence.\n", &b, quality)
	return err
}
