package cli

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"sortie/app/internal/drawing/backdrop"
	"sortie/app/internal/drawing/snapshot"
	"sortie/model"
)

// mapFile is the flag for what lies under the mission.
type mapFile struct{ path string }

func (m *mapFile) declare(f *flags) {
	f.file("map FILE", "a PMTiles or MBTiles file, or a picture that says where it lies, to draw the mission on",
		once(&m.path))
}

// layUnder checks the file, and makes it the mission's backdrop by its whole path.
func (m *mapFile) layUnder(ctx context.Context, mission model.Mission) (model.Mission, error) {
	if m.path == "" {
		return mission, nil
	}
	path, err := filepath.Abs(m.path)
	if err != nil {
		return mission, err
	}
	b, err := backdropAt(ctx, path, mission.Frame)
	if err != nil {
		return mission, fmt.Errorf("--map: %w", err)
	}
	return mission.Apply(model.SetBackdrop(b))
}

func backdropAt(ctx context.Context, path string, frame model.Frame) (model.Backdrop, error) {
	switch {
	case frame == model.Unmapped:
		return model.Backdrop{}, errors.New("the mission has no positions, so it has no map")
	case snapshot.IsTileFile(path):
		return model.Backdrop{Path: path}, snapshot.CheckTiles(ctx, path, frame)
	}
	picture, err := backdrop.Load(path)
	if err != nil {
		return model.Backdrop{}, err
	}
	b, err := picture.Place(frame)
	if err != nil {
		return b, fmt.Errorf("%s cannot be placed (%w); place it in the window", filepath.Base(path), err)
	}
	return b, nil
}
