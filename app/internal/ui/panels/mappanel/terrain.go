package mappanel

import (
	"fmt"
	"math"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/app/internal/drawing/relief"
	"sortie/app/internal/ui/controller"
	"sortie/model"
	"sortie/model/profile"
	"sortie/model/terrain"
)

// terrainView is what the map shows of the mission's terrain.
type terrainView struct {
	ground *terrain.Ground
	shade  *relief.Layer // nil without ground

	profile *profile.Profile
	low     relief.LowStretches // of the profile

	pointer *model.Position // nil off the map
	reading bool            // a height is being looked up
}

func (p *Panel) followTerrain() {
	p.c.Listen(controller.Edited|controller.Surveyed, func() {
		t := &p.terrain
		ground, _ := p.c.Ground()
		if ground == t.ground {
			return
		}
		if t.shade != nil {
			t.shade.Close()
		}
		t.ground = ground
		t.shade = nil
		if ground != nil {
			t.shade = relief.New(ground, p.tileArrived)
		}
		p.readHeight()
		p.Map.Refresh()
	})
}

// withTerrain adds the relief to the map's layers, and marks where the plan is too low.
func (p *Panel) withTerrain(layers []mapdraw.Layer) []mapdraw.Layer {
	t := &p.terrain
	if t.shade != nil {
		layers = relief.Among(layers, t.shade)
	}
	profile := p.c.GroundCheck().Profile
	if profile == nil || p.Map.drag.kind == moving {
		return layers
	}
	if profile != t.profile {
		t.profile = profile
		t.low = relief.LowIn(*profile)
	}
	return append(layers, t.low)
}

// pointAtGround follows the pointer, which is nil off the map.
func (p *Panel) pointAtGround(at *paint.Point) {
	p.terrain.pointer = nil
	if at != nil && p.Map.view.Geographic {
		p.terrain.pointer = new(p.Map.view.Pick(*at))
	}
	p.readHeight()
}

// readHeight looks the ground under the pointer up in the background, as that may read a file.
// One lookup runs at a time, and the last position is always answered.
func (p *Panel) readHeight() {
	t := &p.terrain
	ground, at := t.ground, t.pointer
	if ground == nil || at == nil {
		p.OnHeight("")
		return
	}
	if t.reading {
		return
	}
	t.reading = true
	go func() {
		text := "Ground unknown"
		if height, known := ground.Height(at.Point()); known {
			text = fmt.Sprintf("Ground %d m", int(math.Round(height)))
		}
		p.c.Post(func() {
			t.reading = false
			p.OnHeight(text)
			if t.ground != ground || t.pointer != at {
				p.readHeight()
			}
		})
	}()
}
