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
// testdata/version7.sortie. A field that affects the plan belongs in the fingerprint.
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
	"LegUnit": {affectsPlan, func(m *mission) {
		m.Legs, m.LegUnit = model.NewPairTable([]model.Pair{{From: 1, To: 2, Value: 1}}), time.Minute
	}},
	"Now":     {affectsPlan, func(m *mission) { m.Now += time.Second }},
	"Printed": {keepsPlan, func(m *mission) { m.Printed = []string{"Other"} }},

	"Places.Name":           {keepsPlan, func(m *mission) { m.Places[1].Name = "Other" }},
	"Places.Notes":          {keepsPlan, func(m *mission) { m.Places[1].Notes = "Other" }},
	"Places.At.X":           {affectsPlan, func(m *mission) { m.Places[1].At.X += 0.001 }},
	"Places.At.Y":           {affectsPlan, func(m *mission) { m.Places[1].At.Y += 0.001 }},
	"Places.LeftOut":        {affectsPlan, func(m *mission) { m.Places[1].LeftOut = true }},
	"Places.Visited":        {affectsPlan, func(m *mission) { m.Places[1].Visited = true }},
	"Places.Task.Dwell":     {affectsPlan, func(m *mission) { m.Places[1].Dwell = model.Set(time.Second) }},
	"Places.Task.Photo":     {affectsPlan, func(m *mission) { m.Places[1].Photo = model.Set(!m.PhotoAt(m.Places[1])) }},
	"Places.Task.NotBefore": {affectsPlan, func(m *mission) { m.Places[1].NotBefore = noon }},
	"Places.Task.Due":       {affectsPlan, func(m *mission) { m.Places[1].Due = noon }},
	"Places.Task.Worth":     {affectsPlan, func(m *mission) { m.Places[1].Worth = model.Set(0.0) }},
	"Places.Task.Must":      {affectsPlan, func(m *mission) { m.Places[1].Must = !m.Places[1].Must }},
	"Places.Task.Needs":     {affectsPlan, func(m *mission) { m.Places[1].Needs = "winch" }},
	"Places.Details": {keepsPlan, func(m *mission) {
		m.Places[1].Details = model.NewDetails(model.Detail{Heading: "ID", Value: "T1"})
	}},

	"Ballots.Expert":  {keepsPlan, func(m *mission) { m.Ballots[0].Expert = "Other" }},
	"Ballots.Comment": {keepsPlan, func(m *mission) { m.Ballots[0].Comment = "Other" }},
	"Ballots.Kind":    {keepsPlan, func(m *mission) { m.Ballots[1].Kind = model.Tally }},
	"Ballots.Weight":  {affectsPlan, func(m *mission) { m.Ballots[0].Weight++ }},
	"Ballots.LeftOut": {affectsPlan, func(m *mission) { m.Ballots[0].LeftOut = true }},
	"Ballots.Ranks":   {affectsPlan, func(m *mission) { m.Ballots[0].Ranks = []float64{2: 3, 3: 2, 9: 1} }},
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

	"ZoneAreas.File":      {keepsPlan, addZoneArea},
	"ZoneAreas.Outline.X": {keepsPlan, addZoneArea},
	"ZoneAreas.Outline.Y": {keepsPlan, addZoneArea},

	"Vehicles.CallSign": {keepsPlan, func(m *mission) { m.Vehicles[0].CallSign = "Other" }},
	"Vehicles.Base":     {affectsPlan, func(m *mission) { m.Vehicles[0].Base = 3 }},
	"Vehicles.Altitude": {affectsPlan, func(m *mission) { m.Vehicles[0].Altitude = 77 }},
	"Vehicles.From":     {affectsPlan, func(m *mission) { m.Vehicles[0].From = noon }},
	"Vehicles.Until":    {affectsPlan, func(m *mission) { m.Vehicles[0].Until = noon }},
	"Vehicles.Can":      {affectsPlan, func(m *mission) { m.Vehicles[0].Can = "winch" }},
	"Vehicles.Legs": {affectsPlan, func(m *mission) {
		m.Vehicles[0].Legs = model.NewPairTable([]model.Pair{{From: 1, To: 2}})
	}},
	"Vehicles.Aircraft.Name": {keepsPlan, func(m *mission) { m.Vehicles[0].Name = "Other" }},
	"Vehicles.Aircraft.Kind": {affectsPlan, func(m *mission) { m.Vehicles[0].Kind = model.FixedWing }},
	"Vehicles.Aircraft.Firmware": {affectsPlan,
		func(m *mission) { m.Vehicles[0].Firmware = model.GenericFirmware }},
	"Vehicles.Aircraft.DJI":       {affectsPlan, func(m *mission) { m.Vehicles[0].DJI = "m30" }},
	"Vehicles.Aircraft.Speed":     {affectsPlan, func(m *mission) { m.Vehicles[0].Speed++ }},
	"Vehicles.Aircraft.TopSpeed":  {affectsPlan, func(m *mission) { m.Vehicles[0].TopSpeed++ }},
	"Vehicles.Aircraft.Climb":     {affectsPlan, func(m *mission) { m.Vehicles[0].Climb = model.Set(0.0) }},
	"Vehicles.Aircraft.Endurance": {affectsPlan, func(m *mission) { m.Vehicles[0].Endurance += time.Second }},
	"Vehicles.Aircraft.Reserve":   {affectsPlan, func(m *mission) { m.Vehicles[0].Reserve = model.Set(0.0) }},
	"Vehicles.Aircraft.Turnaround": {affectsPlan,
		func(m *mission) { m.Vehicles[0].Turnaround = model.Set(time.Second) }},
	"Vehicles.Aircraft.ReturnHeight": {keepsPlan, func(m *mission) { m.Vehicles[0].ReturnHeight++ }},
	"Vehicles.State.Located":         {affectsPlan, func(m *mission) { m.Vehicles[0].State = model.State{} }},
	"Vehicles.State.At.X":            {affectsPlan, func(m *mission) { m.Vehicles[0].State.At.X += 0.001 }},
	"Vehicles.State.At.Y":            {affectsPlan, func(m *mission) { m.Vehicles[0].State.At.Y += 0.001 }},
	"Vehicles.State.Over":            {affectsPlan, func(m *mission) { m.Vehicles[3].State.Over = 2 }},
	"Vehicles.State.Left":            {affectsPlan, func(m *mission) { m.Vehicles[0].State.Left += time.Second }},
	"Vehicles.State.Elapsed":         {affectsPlan, func(m *mission) { m.Vehicles[0].State.Elapsed += time.Second }},
	"Vehicles.State.FlightsOver":     {affectsPlan, func(m *mission) { m.Vehicles[0].State.FlightsOver++ }},
	"Vehicles.State.Withdrawn": {affectsPlan,
		func(m *mission) { m.Vehicles[0].State = model.State{Withdrawn: true} }},

	"Backdrop.Path":      {keepsPlan, func(m *mission) { m.Backdrop.Path = "other.png" }},
	"Backdrop.Corners.X": {keepsPlan, func(m *mission) { m.Backdrop.Corners[0].X++ }},
	"Backdrop.Corners.Y": {keepsPlan, func(m *mission) { m.Backdrop.Corners[0].Y++ }},
	"Backdrop.InDegrees": {keepsPlan, func(m *mission) { m.Backdrop.InDegrees = false }},

	// Once the terrain is followed, its files and clearance affect the plan too.
	"Terrain.Files":     {keepsPlan, func(m *mission) { m.Terrain.Files = []string{"/gone/N46W007.hgt"} }},
	"Terrain.Clearance": {keepsPlan, func(m *mission) { m.Terrain.Clearance = 0 }},
	"Terrain.Follow":    {affectsPlan, func(m *mission) { m.Terrain.Follow = true }},

	"Flying.Altitude":   {affectsPlan, func(m *mission) { m.Flying.Altitude++ }},
	"Flying.HeightStep": {affectsPlan, func(m *mission) { m.Flying.HeightStep = model.Set(0.0) }},
	"Flying.Margin":     {affectsPlan, func(m *mission) { m.Flying.Margin = model.Set(0.0) }},
	"Flying.Dwell":      {affectsPlan, func(m *mission) { m.Flying.Dwell += time.Second }},
	"Flying.Photo":      {affectsPlan, func(m *mission) { m.Flying.Photo = !m.Flying.Photo }},
	"Flying.WindFrom":   {affectsPlan, func(m *mission) { m.Flying.WindFrom++ }},
	"Flying.WindSpeed":  {affectsPlan, func(m *mission) { m.Flying.WindSpeed++ }},
	"Flying.Start":      {affectsPlan, func(m *mission) { m.Flying.Start = m.Flying.Start.Add(time.Hour) }},
	"Flying.End":        {affectsPlan, func(m *mission) { m.Flying.End = noon }},
	"Flying.LeaveOver":  {affectsPlan, func(m *mission) { m.Flying.LeaveOver = !m.Flying.LeaveOver }},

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

var noon = model.Moment{Kind: model.TimeOfDay, Time: 12 * time.Hour}

// notSettings are given out afresh on opening, or have a test of their own.
var notSettings = []string{"Places.ID", "lastID", "Plan"}

// fieldPaths lists the fields of a type, through its structs and lists.
func fieldPaths(t reflect.Type, path string) (paths []string) {
	for t.Kind() == reflect.Slice || t.Kind() == reflect.Array {
		t = t.Elem()
	}
	isValue := slices.Contains([]string{"Time", "Details", "Moment"}, t.Name()) ||
		strings.HasPrefix(t.Name(), "Optional")
	if t.Kind() != reflect.Struct || isValue {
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
		changed.Ballots = slices.Clone(changed.Ballots) // as an edit would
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
	testedElsewhere := []string{"ChangedFrom", "OutOfDate", "Assumed", "Ground"}
	for field, value := range reflect.ValueOf(*m.Plan).Fields() {
		if value.IsZero() && !slices.Contains(testedElsewhere, field.Name) {
			t.Errorf("the plan's %s is zero here, so its loss would not show", field.Name)
		}
	}
}
