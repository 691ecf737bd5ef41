package model

import "errors"

// Backdrop is a file that the map shows under the mission: PMTiles, MBTiles or a
// picture. The zero Backdrop is none.
type Backdrop struct {
	Path string
	// Corners place a picture: its top left, top right and bottom left.
	Corners [3]Position
	// InDegrees is true of a picture whose pixels are evenly spaced in latitude
	// and longitude, and not as on a web map.
	InDegrees bool
}

// IsPicture tells a picture from a file of tiles.
func (b Backdrop) IsPicture() bool { return b.Corners != [3]Position{} }

// SetBackdrop changes the backdrop. The plan stays current.
func SetBackdrop(b Backdrop) Edit {
	return Edit{Name: "Change map", apply: func(m *Mission) error {
		for _, corner := range b.Corners {
			if m.checkPosition(corner) != nil {
				return errors.New("the picture would lie off the map")
			}
		}
		return assign(&m.Backdrop, b)
	}}
}
