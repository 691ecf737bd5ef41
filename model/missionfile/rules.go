package missionfile

import (
	"cmp"

	"sortie/model"
)

type rules struct {
	Before [][2]string `json:"before,omitempty"`
	First  string      `json:"first,omitempty"`
	Last   string      `json:"last,omitempty"`
	Finish string      `json:"finish,omitempty"`
	Open   bool        `json:"open,omitempty"`
	Margin *float64    `json:"margin,omitempty"`
	Zones  []zone      `json:"zones,omitempty"`
	Areas  []zoneArea  `json:"zone_areas,omitempty"`
	state              // of the first vehicle, before version 7
}

type zone struct {
	Name    string     `json:"name"`
	Outline []position `json:"outline"`
	Radius  float64    `json:"radius,omitempty"`
}

type zoneArea struct {
	File    string     `json:"file"`
	Outline []position `json:"outline"`
}

func rulesOf(m model.Mission) rules {
	r := rules{
		First: m.NameOf(m.Rules.First), Last: m.NameOf(m.Rules.Last), Finish: m.NameOf(m.Rules.Finish),
		Open:   m.Rules.Open,
		Margin: pointerTo(m.Flying.Margin),
	}
	for _, pair := range m.Rules.Before {
		r.Before = append(r.Before, [2]string{m.NameOf(pair[0]), m.NameOf(pair[1])})
	}
	for _, z := range m.Zones {
		saved := zone{Name: z.Name, Radius: z.Radius}
		for _, at := range z.Outline {
			saved.Outline = append(saved.Outline, positionOf(m.Frame, at))
		}
		r.Zones = append(r.Zones, saved)
	}
	for _, area := range m.ZoneAreas {
		saved := zoneArea{File: area.File}
		for _, at := range area.Outline {
			saved.Outline = append(saved.Outline, positionOf(m.Frame, at))
		}
		r.Areas = append(r.Areas, saved)
	}
	return r
}

func (doc document) rules(m model.Mission) (edit model.Edit, err error) {
	saved := doc.Rules
	ids := map[string]model.ID{"": 0}
	for _, p := range m.Places {
		ids[p.Name] = p.ID
	}
	id := func(name string) model.ID {
		if known, ok := ids[name]; ok || err != nil {
			return known
		}
		place, unknown := m.Find(name)
		err = unknown
		ids[name] = place.ID
		return place.ID
	}
	at := func(p position) model.Position {
		at, missing := p.in(m.Frame)
		err = cmp.Or(err, missing)
		return at
	}
	r := model.Rules{First: id(saved.First), Last: id(saved.Last), Finish: id(saved.Finish), Open: saved.Open}
	for _, pair := range saved.Before {
		r.Before = append(r.Before, [2]model.ID{id(pair[0]), id(pair[1])})
	}
	zones := make([]model.Zone, len(saved.Zones))
	for i, z := range saved.Zones {
		zones[i] = model.Zone{Name: z.Name, Radius: z.Radius}
		for _, p := range z.Outline {
			zones[i].Outline = append(zones[i].Outline, at(p))
		}
	}
	areas := make([]model.ZoneArea, len(saved.Areas))
	for i, area := range saved.Areas {
		areas[i].File = area.File
		for _, p := range area.Outline {
			areas[i].Outline = append(areas[i].Outline, at(p))
		}
	}
	return model.Together("", model.SetRules(r), model.AddZones(zones...), model.PutZoneAreas(areas...)), err
}
