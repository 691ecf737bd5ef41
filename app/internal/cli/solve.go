package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/snapshot"
	"sortie/model"
	"sortie/model/exporter"
	"sortie/model/findings"
	"sortie/model/geo"
	"sortie/model/importer"
	"sortie/model/planning"
	"sortie/model/wording"
)

// request is the flags that the commands which solve have in common.
type request struct {
	input
	search
	flying
	vehicles
	ground
	rules
	underway
	mapFile mapFile
	json    bool
	details string
	out     []string
	export  exporter.Options
	read    readFiles
	mission model.Mission
	notes   []string // the warnings so far
}

func (r *request) declare(f *flags) {
	r.input.declare(f)
	r.search.declare(f)
	r.flying.declare(f)
	r.vehicles.declare(f)
	r.ground.declare(f)
	r.rules.declare(f)
	r.underway.declare(f)
	var endings []string
	for _, format := range exporter.Formats() {
		endings = append(endings, format.Extension)
	}
	display := &r.export.Display
	f.section("Output")
	f.toggle("json", "print one JSON object", &r.json)
	f.value("out FILE", "also write "+listOf(endings)+" or .sortie; repeats", each(&r.out))
	f.toggle("overwrite", "replace workbooks, missions and numbered files that are there", &r.export.Overwrite)
	f.value(`details "A,B"`, "the targets' other columns that the briefing prints", once(&r.details))
	r.mapFile.declare(f)
	f.value("paper a4|letter", "for the PDF and the workbook",
		into(&r.export.Paper, oneOf(exporter.A4, exporter.Letter)))
	f.value("units km|nm|mi", "for the printed and exported distances",
		into(&display.Unit, oneOf(wording.Kilometres, wording.NauticalMiles, wording.Miles)))
	f.value("notation N", "degrees, minutes, seconds, utm or mgrs",
		into(&display.Notation, oneOf(geo.Degrees, geo.Minutes, geo.Seconds, geo.UTM, geo.MGRS)))
}

// prepare parses the arguments and loads the mission that they describe.
func (r *request) prepare(ctx context.Context, c Console, args []string) error {
	f := newFlags()
	r.declare(f)
	file, err := f.parse(args)
	r.read = readFiles{file, f.inputs}
	if err == nil {
		err = errors.Join(r.checkFlags(), r.checkFormats(), r.read.protect(r.out...))
	}
	if err != nil {
		return err
	}
	r.zoneFlags = r.choices.Amendments
	r.choices.Amendments = importer.WithoutZones(r.zoneFlags, r.keepOut)
	if r.mission, r.notes, err = r.load(ctx, c, file); err != nil {
		return err
	}
	if r.mission.Base == 0 {
		return errors.New("the mission has no base: name one place Base, or give --base NAME or --base LAT,LON")
	}
	r.read.others = append(r.read.others, r.mission.Backdrop.Path)
	r.read.others = append(r.read.others, r.mission.Terrain.Files...)
	r.read.others = append(r.read.others, r.beside...)
	if r.mission, err = r.mapFile.layUnder(ctx, r.mission); err != nil {
		return err
	}
	if err := r.read.protect(r.out...); err != nil {
		return err
	}
	warn := func(text string) { r.warn(c, text) }
	// How far the vehicle has come is judged by the old plan, so before any flag changes the mission.
	if r.mission, err = r.advance(r.mission, cmp.Or(r.count, len(r.mission.Vehicles)), warn); err != nil {
		return err
	}
	if r.saved != nil && !r.mission.InMetres() {
		warn("an aircraft's speeds are in m/s, so the mission's units are taken to be metres")
	}
	r.mission, err = r.mission.Apply(r.changes(r.mission))
	if err == nil {
		r.mission, err = r.correct(r.mission, warn)
	}
	if err == nil {
		r.mission, err = r.applyRules(ctx, r.mission, warn)
	}
	if err == nil {
		r.mission, err = r.applyTerrain(ctx, r.mission)
	}
	for _, path := range r.out {
		err = errors.Join(err, exporter.Check(path, r.mission))
	}
	return cmp.Or(err, r.checkDJI())
}

// changes is what the flags say about the search, the day and the aircraft.
func (r *request) changes(m model.Mission) model.Edit {
	if r.details != "" {
		m.Printed = model.SplitNames(r.details)
	}
	return model.Together("", model.SetPrinted(m.Printed...),
		model.ChangeSettings(r.over(m.Settings)), model.ChangeFlying(r.conditions.change), r.changeAircraft())
}

// checkFlags finds what is wrong with the flags alone, before any file is read.
func (r *request) checkFlags() error {
	blank := model.New(model.Planar)
	if _, err := blank.Apply(r.changes(blank)); err != nil {
		return usageError{err}
	}
	return nil
}

func (r *request) checkFormats() error {
	for _, path := range r.out {
		if err := exporter.Check(path, model.New(model.Geographic)); err != nil {
			return usageError{err}
		}
	}
	return nil
}

func (r *request) warn(c Console, texts ...string) {
	for _, text := range texts {
		r.notes = append(r.notes, text)
		c.say("warning: " + text + "\n")
	}
}

func solve(ctx context.Context, c Console, args []string) error {
	var r request
	if err := r.prepare(ctx, c, args); err != nil {
		return err
	}
	plan, err := planning.Solve(ctx, r.mission, r.progress(c))
	c.clearProgress()
	if err != nil {
		return withAnswers(err)
	}
	found := findings.Of(context.WithoutCancel(ctx), r.mission, plan)
	r.warn(c, found.Texts()...)
	if caveat := wording.Caveat(plan); caveat != "" {
		r.warn(c, caveat)
	}
	if r.mission, err = r.mission.Apply(model.Adopt(plan)); err != nil {
		return err
	}
	// An interrupt ends the search, but its plan is still written.
	err = r.writeFiles(context.WithoutCancel(ctx), c)
	if r.json {
		return errors.Join(printJSON(c.Out, r.resultOf(plan)), err)
	}
	return errors.Join(printPlan(c.Out, r.mission, plan, found, r.export.Display), err)
}

// withAnswers offers the flags that would give a plan, in the form of a question's answers.
func withAnswers(err error) error {
	if unmet, is := errors.AsType[planning.Unmet](err); is && unmet.CanLeaveOver {
		return fmt.Errorf("%w\n  --leave-over  plan for the other targets, and list these as left over", err)
	}
	if errors.Is(err, model.ErrNoStart) {
		return fmt.Errorf("%w\n  --start %s  if it starts now", err, time.Now().Format("15:04"))
	}
	return err
}

func (r *request) progress(c Console) func(planning.Progress) {
	if !c.Terminal {
		return nil
	}
	return func(p planning.Progress) {
		c.showProgress(p.Done, r.export.Display.Totals(r.mission, p.Best))
	}
}

func (r *request) writeFiles(ctx context.Context, c Console) error {
	for _, path := range r.out { // the flights' numbers are known only now
		written, _ := exporter.Files(path, r.mission)
		err := cmp.Or(r.read.protect(written...), r.read.keepWork(r.export.Overwrite, written...))
		if err != nil {
			return err
		}
	}
	r.printPreflight(ctx, c)
	r.export.Name = r.missionName()
	var layers []mapdraw.Layer
	r.export = snapshot.WithMaps(ctx, r.export, r.mission, sync.OnceValue(func() []mapdraw.Layer {
		var err error
		layers, err = snapshot.Layers(ctx, r.mission.Backdrop)
		if err != nil {
			r.warn(c, "the map is drawn without its backdrop: "+err.Error())
		}
		return layers
	}))
	outcome, err := exporter.WriteAll(ctx, r.out, r.mission, r.export)
	r.warn(c, outcome.Warnings...)
	r.warn(c, snapshot.Warnings(layers)...)
	return err
}
