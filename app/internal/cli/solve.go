package cli

import (
	"context"
	"errors"
	"sync"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/snapshot"
	"sortie/model"
	"sortie/model/exporter"
	"sortie/model/geo"
)

// request is the flags that the commands which solve have in common.
type request struct {
	input
	search
	flying
	rules
	json    bool
	out     []string
	export  exporter.Options
	mission model.Mission
	notes   []string // the warnings so far
}

// prepare parses the arguments and loads the mission that they describe.
func (r *request) prepare(ctx context.Context, c Console, args []string) error {
	f := newFlags()
	r.input.define(f)
	r.search.define(f)
	r.flying.define(f)
	r.rules.define(f)
	f.value("paper", into(&r.export.Paper, oneOf(exporter.A4, exporter.Letter)))
	f.BoolVar(&r.json, "json", false, "")
	f.repeated("out", &r.out)
	f.value("units", into(&r.export.Display.Unit, oneOf(model.Kilometres, model.NauticalMiles, model.Miles)))
	f.value("notation", into(&r.export.Display.Notation, oneOf(geo.Degrees, geo.Minutes, geo.Seconds, geo.UTM, geo.MGRS)))
	file, err := f.parse(args)
	if err == nil {
		err = errors.Join(r.search.check(), r.flying.check(), r.checkOutputs(file))
	}
	if err != nil {
		return err
	}
	if r.mission, r.notes, err = r.load(ctx, c, file); err != nil {
		return err
	}
	if r.mission.Base == 0 {
		return errors.New("the mission has no base: name one place Base, or give --base NAME or --base LAT,LON")
	}
	r.mission, err = r.mission.Apply(model.ChangeSettings(r.search.over(r.mission.Settings)), model.SetFlying(r.flying.over(r.mission.Flying)))
	if err == nil {
		r.mission, err = r.applyRules(ctx, r.mission, func(text string) { r.warn(c, text) })
	}
	for _, path := range r.out {
		err = errors.Join(err, exporter.Check(path, r.mission))
	}
	return err
}

func (r *request) checkOutputs(file string) error {
	for _, path := range r.out {
		if err := exporter.Check(path, model.New(model.Geographic)); err != nil {
			return usageError{err}
		}
		if err := r.refuseToOverwrite(file, path); err != nil {
			return err
		}
	}
	return nil
}

func (r *request) warn(c Console, text string) {
	r.notes = append(r.notes, text)
	c.say("warning: " + text + "\n")
}

func solve(ctx context.Context, c Console, args []string) error {
	var r request
	if err := r.prepare(ctx, c, args); err != nil {
		return err
	}
	plan, err := r.mission.Solve(ctx, r.progress(c))
	c.clearProgress()
	if err != nil {
		return err
	}
	if caveat := plan.Caveat(); caveat != "" {
		r.warn(c, caveat)
	}
	if r.mission, err = r.mission.Apply(model.Adopt(plan)); err != nil {
		return err
	}
	// An interrupt ends the search, but its plan is still written.
	err = r.writeFiles(context.WithoutCancel(ctx), c)
	if r.json {
		return errors.Join(printJSON(c.Out, resultOf(r.mission, plan, r.notes)), err)
	}
	return errors.Join(printPlan(c.Out, r.mission, plan, r.export.Display), err)
}

func (r *request) progress(c Console) func(model.Progress) {
	if !c.Terminal {
		return nil
	}
	return func(p model.Progress) {
		c.showProgress(p.Done, r.export.Display.Totals(r.mission, p.Best))
	}
}

func (r *request) writeFiles(ctx context.Context, c Console) (err error) {
	r.export.Map = snapshot.Of(ctx, r.mission, r.export.Display, sync.OnceValue(func() []mapdraw.Ground {
		grounds, err := snapshot.Grounds(ctx, r.mission.Backdrop)
		if err != nil {
			r.warn(c, "the map is drawn without its backdrop: "+err.Error())
		}
		return grounds
	}))
	for _, path := range r.out {
		outcome, fault := exporter.Write(ctx, path, r.mission, r.export)
		for _, w := range outcome.Warnings {
			r.warn(c, w)
		}
		err = errors.Join(err, fault)
	}
	return err
}
