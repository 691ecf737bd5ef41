package missionfile

import (
	"sortie/model"
)

type terrain struct {
	Files     []string `json:"files,omitempty"`
	Clearance *float64 `json:"clearance,omitempty"`
	Follow    bool     `json:"follow,omitempty"`
}

// terrainOf leaves out what is as in a new mission.
func terrainOf(m model.Mission) terrain {
	t := m.Terrain
	saved := terrain{Follow: t.Follow}
	if len(t.Files) > 0 {
		saved.Files = t.Files
	}
	if len(t.Files) > 0 || t.Clearance != model.New(m.Frame).Terrain.Clearance {
		saved.Clearance = &t.Clearance
	}
	return saved
}

func (doc document) terrain(m model.Mission) (model.Edit, error) {
	t := model.Terrain{Files: doc.Terrain.Files, Clearance: m.Terrain.Clearance, Follow: doc.Terrain.Follow}
	if doc.Terrain.Clearance != nil {
		t.Clearance = *doc.Terrain.Clearance
	}
	return model.SetTerrain(t), nil
}
