package exporter

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/planning"
	"sortie/model/wording"
)

const (
	plotWidth, plotHeight = 210, 120
	reasonsHeight         = plotHeight + 90
)

func (b *briefing) writeReasons() {
	r, err := b.findReasons()
	b.SetError(err)
	if r == nil || err != nil {
		return
	}
	b.makeRoom(reasonsHeight)
	b.heading("Why this order")
	b.paragraph(strings.Join(r.sentences, " "), bodyPen)
	b.y += 10
	left, y := b.left, b.y+8
	if len(r.curve) > 1 {
		b.plotCurve(r.curve, b.left+28, b.y)
		left += plotWidth + 55
		b.y += plotHeight + 14
	}
	if len(r.overruled) > 0 {
		b.write("The strongest majorities overruled", left, y, labelPen)
	}
	for _, c := range r.overruled {
		y += 14
		short := func(id model.ID) string {
			return isolated(b.fit(b.mission.NameOf(id), (b.right-left-90)/2, bodyPen))
		}
		b.write(short(c.Earlier)+" before "+short(c.Later), left, y, bodyPen)
		b.write(fmt.Sprintf("%.4g to %.4g", c.For, c.Against), b.right, y, bodyPen.toRight())
	}
	b.y = max(b.y, y)
}

func (b *briefing) plotCurve(curve planning.Curve, left, top float64) {
	plans := append(slices.Clone(curve), b.plan)
	byMeasure := func(p, q model.Plan) int { return cmp.Compare(b.measureOf(p).Value, b.measureOf(q).Value) }
	least, most := b.measureOf(slices.MinFunc(plans, byMeasure)), b.measureOf(slices.MaxFunc(plans, byMeasure))
	byVotes := func(p, q model.Plan) int { return cmp.Compare(p.Utility, q.Utility) }
	low, high := slices.MinFunc(plans, byVotes), slices.MaxFunc(plans, byVotes)
	at := func(p model.Plan) (x, y float64) {
		return left + 6 + (plotWidth-12)*(b.measureOf(p).Value-least.Value)/max(most.Value-least.Value, 1e-300),
			top + plotHeight - 6 - (plotHeight-12)*(p.Utility-low.Utility)/max(high.Utility-low.Utility, 1e-300)
	}
	b.strokeWith(ruleColour, 0.5)
	b.Rect(left, top, plotWidth, plotHeight, "D")
	toRight := faintPen.toRight()
	b.write(model.Percent(high.Agreement()), left-3, top+9, toRight)
	b.write(model.Percent(low.Agreement()), left-3, top+plotHeight-3, toRight)
	b.write(least.Text, left, top+plotHeight+10, faintPen)
	b.write(most.Text, left+plotWidth, top+plotHeight+10, toRight)
	caption := "Votes honoured against " + strings.ToLower(least.Name)
	if wording.MeasuresTime(b.mission) {
		caption = "Votes honoured against time"
	}
	b.write(caption, left+plotWidth-4, top+plotHeight-5, toRight)
	b.strokeWith(routeColour, 0.5)
	b.fillWith(routeColour)
	for i, p := range curve {
		x, y := at(p)
		b.Circle(x, y, 1.4, "F")
		if i > 0 {
			fromX, fromY := at(curve[i-1])
			b.Line(fromX, fromY, x, y)
		}
	}
	x, y := at(b.plan)
	b.SetFillColor(213, 94, 0)
	b.Circle(x, y, 3.2, "F")
	b.write("This plan", min(x+6, left+plotWidth-44), min(y+11, top+plotHeight-14), pen{size: 8, bold: true})
}
