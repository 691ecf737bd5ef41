package cli

import (
	"context"
	"errors"
	"math"
	"path/filepath"
	"strconv"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/profile"
)

// ground is the flags about the terrain.
type ground struct {
	terrainFiles []string
	clearance    *float64
	follow       *bool
}

func (g *ground) declare(f *flags) {
	f.section("Ground")
	f.file("terrain FILE", "heights of the ground: .hgt, .hgt.zip, GeoTIFF or DTED; repeats", g.addTerrainFile)
	f.value("clearance METRES", "the least height above the ground (default 30)", g.setClearance)
	f.switched("follow-terrain", "keep --altitude above the ground below, and not above the base", g.setFollow)
}

func (g *ground) setFollow(text string) error {
	follow, err := strconv.ParseBool(text)
	g.follow = &follow
	return err
}

// addTerrainFile keeps the whole path, so that a saved mission finds the file from any folder.
func (g *ground) addTerrainFile(path string) error {
	if path == "" {
		return errors.New("the value is empty")
	}
	whole, err := filepath.Abs(path)
	g.terrainFiles = append(g.terrainFiles, whole)
	return err
}

func (g *ground) setClearance(text string) error {
	metres, err := parseAmount(text)
	if err != nil {
		return err
	}
	g.clearance = &metres
	return model.Terrain{Clearance: metres}.Check()
}

// applyTerrain puts the flags into a mission. Files that they name replace its own, and must be readable.
func (g *ground) applyTerrain(ctx context.Context, m model.Mission) (model.Mission, error) {
	t := m.Terrain
	if g.terrainFiles != nil {
		t.Files = g.terrainFiles
	}
	if g.clearance != nil {
		t.Clearance = *g.clearance
	}
	if g.follow != nil {
		t.Follow = *g.follow
	}
	if len(t.Files) == 0 && (t.Follow || g.clearance != nil) {
		return m, misuse("--follow-terrain and --clearance need the heights of the ground: give --terrain FILE")
	}
	m, err := m.Apply(model.SetTerrain(t))
	if err == nil && g.terrainFiles != nil {
		_, err = profile.Of(ctx, m)
	}
	return m, err
}

// profileOf is nil if the ground is not checked. Where that is a fault, the mission's findings say so.
func profileOf(m model.Mission, p model.Plan) *profile.Profile {
	over, err := profile.Of(context.Background(), m, m.Flights(p)...)
	if err != nil {
		return nil
	}
	return &over
}

// clearanceOf is a plan's least height above the ground, or nil if that is not known.
func clearanceOf(m model.Mission, p model.Plan) *float64 {
	over := profileOf(m, p)
	if over == nil || math.IsNaN(over.Least) {
		return nil
	}
	return &over.Least
}

// returnHeightOf is nil if a flight has none, or the ground under a return is not known.
func returnHeightOf(m model.Mission, f model.Flight) *float64 {
	height := findings.ReturnHeight(context.Background(), m, f)
	if math.IsNaN(height) {
		return nil
	}
	return &height
}

// verdictLine is the line about the ground under a printed plan, or "".
func verdictLine(m model.Mission, p model.Plan) string {
	over := profileOf(m, p)
	if over == nil {
		return ""
	}
	return over.Verdict() + "\n"
}
