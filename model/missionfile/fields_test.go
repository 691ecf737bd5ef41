package missionfile

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/solver"
)

// class says whether changing a field makes the plan out of date.
type class bool

const (
	affectsPlan class = true
	keepsPlan   class = false
)

type mission = model.Mission

// fields classes every field of a mission, with a change of it to the mission of
// testdata/version6.sortie. A field that affects the plan belongs in the fingerprint.
var fields = map[string]struct {
	class
	change func(m *mission)
}{
	"Title": {keepsPlan, func(m *mission) { m.Title = "Other" }},
	"Frame": {affectsPlan, func(m *mission) { m.Frame = model.Planar }},
	"Base":  {affectsPlan, func(m *mission) { m.Base = 2 }},
	"Legs": {affectsPlan, func(m *mission) {
		m.Legs = model.NewPairTable([]model.Pair{{From: 1, To: 2, Value: math.Inf(1)}, {From: 2, To: 1}})
	}},
	"Margin": {affectsPlan, func(m *mission) { m.Margin++ }},

	"Places.Name":     {keepsPlan, func(m *mission) { m.Places[1].Name = "Other" }},
	"Places.Notes":    {keepsPlan, func(m *mission) { m.Places[1].Notes = "Other" }},
	"Places.At.X":     {affectsPlan, func(m *mission) { m.Places[1].At.X += 0.001 }},
	"Places.At.Y":     {affectsPlan, func(m *mission) { m.Places[1].At.Y += 0.001 }},
	"Places.LeftOut":  {affectsPlan, func(m *mission) { m.Places[1].LeftOut = true }},
	"Places.Visited":  {affectsPlan, func(m *mission) { m.Places[1].Visited = true }},
	"Places.Dwell":    {affectsPlan, func(m *mission) { m.Places[1].Dwell += time.Second }},
	"Places.OwnDwell": {affectsPlan, func(m *mission) { m.Places[2].OwnDwell = true }},
	"Places.Details": {keepsPlan, func(m *mission) {
		m.Places[1].Details = model.NewDetails(model.Detail{Heading: "ID", Value: "T1"})
	}},

	"Ballots.Expert":  {keepsPlan, func(m *mission) { m.Ballots[0].Expert = "Other" }},
	"Ballots.Kind":    {keepsPlan, func(m *mission) { m.Ballots[1].Kind = model.Tally }},
	"Ballots.Weight":  {affectsPlan, func(m *mission) { m.Ballots[0].Weight++ }},
	"Ballots.LeftOut": {affectsPlan, func(m *mission) { m.Ballots[0].LeftOut = true }},
	"Ballots.Ranks":   {affectsPlan, func(m *mission) { m.Ballots[0].Ranks = []float64{2: 3, 3: 2, 7: 1} }},
	"Ballots.Pairs": {affectsPlan, func(m *mission) {
		m.Ballots[1].Pairs = model.NewPairTable([]model.Pair{{From: 3, To: 2, Value: 1}})
	}},

	"Rules.Before": {affectsPlan, func(m *mission) { m.Rules.Before = nil }},
	"Rules.First":  {affectsPlan, func(m *mission) { m.Rules.First = 2 }},
	"Rules.Last":   {affectsPlan, func(m *mission) { m.Rules.Last = 2 }},
	"Rules.Finish": {affectsPlan, func(m *mission) { m.Rules.Finish = 2 }},
	"Rules.Open":   {affectsPlan, func(m *mission) { m.Rules.Open = true }},

	"Zones.Name":      {keepsPlan, func(m *mission) { m.Zones[0].Name = "Other" }},
	"Zones.Radius":    {affectsPlan, func(m *mission) { m.Zones[0].Radius++ }},
	"Zones.Outline.X": {affectsPlan, func(m *mission) { m.Zones[0].Outline = []model.Position{{X: -6.2, Y: 46.495}} }},
	"Zones.Outline.Y": {affectsPlan, func(m *mission) { m.Zones[0].Outline = []model.Position{{X: -6.205, Y: 46.5}} }},

	"ZoneAreas.File":      {affectsPlan, addZoneArea},
	"ZoneAreas.Outline.X": {affectsPlan, addZoneArea},
	"ZoneAreas.Outline.Y": {affectsPlan, addZoneArea},

	"Underway.Located":     {affectsPlan, func(m *mission) { m.Underway.Located = false }},
	"Underway.At.X":        {affectsPlan, func(m *mission) { m.Underway.At.X += 0.001 }},
	"Underway.At.Y":        {affectsPlan, func(m *mission) { m.Underway.At.Y += 0.001 }},
	"Underway.Left":        {affectsPlan, func(m *mission) { m.Underway.Left += time.Second }},
	"Underway.Elapsed":     {keepsPlan, func(m *mission) { m.Underway.Elapsed += time.Second }},
	"Underway.FlightsOver": {keepsPlan, func(m *mission) { m.Underway.FlightsOver++ }},

	// Once there are several vehicles, their heights and clocks affect the plan too.
	"Fleet.HeightStep": {keepsPlan, func(m *mission) { m.Fleet.HeightStep++ }},
	"Underway.Withdrawn": {affectsPlan, func(m *mission) {
		addVehicle(m)
		m.Underway = model.Underway{Withdrawn: true}
	}},
	"Fleet.Others.Withdrawn":   {affectsPlan, addVehicle},
	"Fleet.Now":                {affectsPlan, addVehicle},
	"Fleet.Others.Located":     {affectsPlan, addVehicle},
	"Fleet.Others.At.X":        {affectsPlan, addVehicle},
	"Fleet.Others.At.Y":        {affectsPlan, addVehicle},
	"Fleet.Others.Left":        {affectsPlan, addVehicle},
	"Fleet.Others.Elapsed":     {affectsPlan, addVehicle},
	"Fleet.Others.FlightsOver": {affectsPlan, addVehicle},

	"Backdrop.Path":      {keepsPlan, func(m *mission) { m.Backdrop.Path = "other.png" }},
	"Backdrop.Corners.X": {keepsPlan, func(m *mission) { m.Backdrop.Corners[0].X++ }},
	"Backdrop.Corners.Y": {keepsPlan, func(m *mission) { m.Backdrop.Corners[0].Y++ }},
	"Backdrop.InDegrees": {keepsPlan, func(m *mission) { m.Backdrop.InDegrees = false }},

	// Once the terrain is followed at a climb rate, its files and clearance affect the plan too.
	"Terrain.Files":     {keepsPlan, func(m *mission) { m.Terrain.Files = []string{"/gone/N46W007.hgt"} }},
	"Terrain.Clearance": {keepsPlan, func(m *mission) { m.Terrain.Clearance = 0 }},
	"Terrain.Follow":    {affectsPlan, func(m *mission) { m.Terrain.Follow = true }},

	"Flying.Speed":      {affectsPlan, func(m *mission) { m.Flying.Speed++ }},
	"Flying.Altitude":   {affectsPlan, func(m *mission) { m.Flying.Altitude++ }},
	"Flying.Dwell":      {affectsPlan, func(m *mission) { m.Flying.Dwell += time.Second }},
	"Flying.Start":      {keepsPlan, func(m *mission) { m.Flying.Start = time.Date(2026, 5, 1, 8, 0, 0, 0, time.UTC) }},
	"Flying.Vehicle":    {keepsPlan, func(m *mission) { m.Flying.Vehicle = model.Multirotor }},
	"Flying.Firmware":   {keepsPlan, func(m *mission) { m.Flying.Firmware = model.GenericFirmware }},
	"Flying.WindFrom":   {affectsPlan, func(m *mission) { m.Flying.WindFrom++ }},
	"Flying.WindSpeed":  {affectsPlan, func(m *mission) { m.Flying.WindSpeed++ }},
	"Flying.Endurance":  {affectsPlan, func(m *mission) { m.Flying.Endurance += time.Second }},
	"Flying.Reserve":    {affectsPlan, func(m *mission) { m.Flying.Reserve /= 2 }},
	"Flying.Aircraft":   {keepsPlan, func(m *mission) { m.Flying.Aircraft = "Other" }},
	"Flying.Climb":      {affectsPlan, func(m *mission) { m.Flying.Climb++ }},
	"Flying.TopSpeed":   {affectsPlan, func(m *mission) { m.Flying.TopSpeed++ }},
	"Flying.Turnaround": {affectsPlan, func(m *mission) { m.Flying.Turnaround += time.Second }},

	"Settings.GammaRule":        {affectsPlan, func(m *mission) { m.Settings.GammaRule = model.MeanGamma }},
	"Settings.Gamma":            {affectsPlan, func(m *mission) { m.Settings.Gamma++ }},
	"Settings.Balance":          {affectsPlan, func(m *mission) { m.Settings.Balance++ }},
	"Settings.UnrankedLast":     {affectsPlan, func(m *mission) { m.Settings.UnrankedLast = false }},
	"Settings.Method":           {keepsPlan, func(m *mission) { m.Settings.Method = solver.Paper }},
	"Settings.Seed":             {keepsPlan, func(m *mission) { m.Settings.Seed++ }},
	"Settings.Time":             {keepsPlan, func(m *mission) { m.Settings.Time += time.Second }},
	"Settings.Generations":      {keepsPlan, func(m *mission) { m.Settings.Generations++ }},
	"Settings.Threads":          {keepsPlan, func(m *mission) { m.Settings.Threads++ }},
	"Settings.Paper.Population": {keepsPlan, func(m *mission) { m.Settings.Paper.Population++ }},
	"Settings.Paper.Elite":      {keepsPlan, func(m *mission) { m.Settings.Paper.Elite /= 2 }},
	"Settings.Paper.Immigrants": {keepsPlan, func(m *mission) { m.Settings.Paper.Immigrants /= 2 }},
	"Settings.Paper.Crossover":  {keepsPlan, func(m *mission) { m.Settings.Paper.Crossover /= 2 }},
}

func addZoneArea(m *mission) {
	outline := []model.Position{{X: -7, Y: 46}, {X: -5, Y: 46}, {X: -6, Y: 48}}
	m.ZoneAreas = []model.ZoneArea{{File: "country.json", Outline: outline}}
}

func addVehicle(m *mission) {
	m.Fleet.Now = time.Minute
	m.Fleet.Others = []model.Underway{
		{Located: true, At: model.Position{X: -6.21, Y: 46.51}, Left: time.Hour, Elapsed: time.Second, FlightsOver: 2},
		{Withdrawn: true},
	}
}

// notSettings are given out afresh on opening, or have a test of their own.
var notSettings = []string{"Places.ID", "lastID", "Plan"}

// fieldPaths lists the fields of a type, through its structs and lists.
func fieldPaths(t reflect.Type, path string) (paths []string) {
	for t.Kind() == reflect.Slice || t.Kind() == reflect.Array {
		t = t.Elem()
	}
	if t.Kind() != reflect.Struct || t == reflect.TypeFor[time.Time]() || t == reflect.TypeFor[model.Details]() {
		return []string{strings.TrimPrefix(path, ".")}
	}
	for field := range t.Fields() {
		paths = append(paths, fieldPaths(field.Type, path+"."+field.Name)...)
	}
	return paths
}

// valuesAt gives a field's value in each element of the lists on its path.
func valuesAt(v reflect.Value, path string) (values []reflect.Value) {
	if path == "" {
		return []reflect.Value{v}
	}
	if v.Kind() == reflect.Struct {
		name, rest, _ := strings.Cut(path, ".")
		return valuesAt(v.FieldByName(name), rest)
	}
	for i := range v.Len() {
		values = append(values, valuesAt(v.Index(i), path)...)
	}
	return values
}

func sameAt(a, b mission, path string) bool {
	equal := func(x, y reflect.Value) bool { return reflect.DeepEqual(x.Interface(), y.Interface()) }
	return slices.EqualFunc(valuesAt(reflect.ValueOf(a), path), valuesAt(reflect.ValueOf(b), path), equal)
}

func TestEveryFieldIsSavedAndClassed(t *testing.T) {
	before := mustDecode(t, frozen(t, version))
	for _, path := range fieldPaths(reflect.TypeFor[mission](), "") {
		field, classed := fields[path]
		if !classed {
			if !slices.Contains(notSettings, path) {
				t.Errorf("%s is new: save it, and class it in fields", path)
			}
			continue
		}
		changed := mustDecode(t, frozen(t, version))
		field.change(&changed)
		changed, err := before.Apply(model.Become("Change", changed))
		if err != nil || sameAt(before, changed, path) {
			t.Fatalf("%s was not changed: %v", path, err)
		}
		if class(changed.Plan.OutOfDate) != field.class {
			t.Errorf("after a change of %s, out of date is %v", path, changed.Plan.OutOfDate)
		}
		opened := mustDecode(t, []byte(mustEncode(t, changed)))
		if !sameAt(opened, changed, path) || opened.Plan.OutOfDate != changed.Plan.OutOfDate {
			t.Errorf("%s is not saved, or its plan opens otherwise", path)
		}
	}
}

func TestEveryFieldOfAPlanIsSaved(t *testing.T) {
	m := solved(t, mustDecode(t, frozen(t, version)))
	opened := mustDecode(t, []byte(mustEncode(t, m)))
	if !reflect.DeepEqual(opened.Plan, m.Plan) {
		t.Errorf("saved %+v\nopened %+v", m.Plan, opened.Plan)
	}
	testedElsewhere := []string{"ChangedFrom", "OutOfDate", "AwaitsTerrain", "Warnings", "Tours"}
	for field, value := range reflect.ValueOf(*m.Plan).Fields() {
		if value.IsZero() && !slices.Contains(testedElsewhere, field.Name) {
			t.Errorf("the plan's %s is zero here, so its loss would not show", field.Name)
		}
	}
}
