package importer

import (
	"cmp"
	"fmt"
	"strings"

	"sortie/model"
	"sortie/model/internal/format"
	"sortie/model/internal/reading"
)

// describe completes what is reported of a sheet.
func (s *sheet) describe() Table {
	t := *s.table
	t.Role = cmp.Or(t.Role, Skipped)
	t.Scope = s.scope()
	if t.Grid == nil {
		t.Grid = newGrid(s.entire)
	}
	t.Read = s.source.name
	if s.Name != "" {
		t.Read += `, "` + s.Name + `"`
	}
	t.Read += ": " + strings.Join(append([]string{s.contents(t)}, s.remarks...), ", ")
	t.Read += clause("details", s.kept) + clause("left out", s.leftOut)
	return t
}

// clause lists the first few lines of a kind, if there are any.
func clause(kind string, lines []string) string {
	const most = 8
	if len(lines) == 0 {
		return ""
	}
	text := "; " + kind + ": " + strings.Join(lines[:min(most, len(lines))], ", ")
	if len(lines) > most {
		text += fmt.Sprintf(" and %d more", len(lines)-most)
	}
	return text
}

func (s *sheet) contents(t Table) string {
	switch t.Role {
	case Targets:
		return format.Count(t.Places, "place", "places") + " from " + reading.Listed(s.readFrom, len(s.readFrom))
	case Team:
		return format.Count(len(s.readFrom), "vehicle", "vehicles") + ", " + reading.Listed(s.readFrom, 12)
	case Legs:
		return "legs between " + format.Count(t.Places, "place", "places") + ", row to column"
	case Skipped:
		return "not read"
	}
	var experts []string
	for _, b := range t.Ballots {
		if b.Weight != 1 {
			b.Expert += " (weight " + model.FormatNumber(b.Weight) + ")"
		}
		experts = append(experts, b.Expert)
	}
	return fmt.Sprintf("%s by %s", cmp.Or(t.Layout, "votes"), cmp.Or(reading.Listed(experts, 12), "nobody"))
}
