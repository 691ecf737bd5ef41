package controller

import (
	"slices"

	"sortie/model"
)

// Selection lists the selected places, which list, map, matrix and sequence share.
func (c *Controller) Selection() []model.ID { return c.selection }

// IsSelected reports whether a place is among them.
func (c *Controller) IsSelected(id model.ID) bool { return slices.Contains(c.selection, id) }

// Current is the selected place, if there is exactly one.
func (c *Controller) Current() (model.Place, bool) {
	if len(c.selection) != 1 {
		return model.Place{}, false
	}
	return c.Mission().Place(c.selection[0])
}

// Select replaces the selection.
func (c *Controller) Select(ids ...model.ID) {
	if !slices.Equal(ids, c.selection) {
		c.CommitTyping()
		c.selection = slices.Clone(ids)
		c.followSelection()
		c.notify(Selected)
	}
}

// Toggle adds a place to the selection, or takes it out.
func (c *Controller) Toggle(id model.ID) {
	if i := slices.Index(c.selection, id); i >= 0 {
		c.Select(slices.Delete(slices.Clone(c.selection), i, i+1)...)
	} else {
		c.Select(append(slices.Clone(c.selection), id)...)
	}
}

// SelectAll selects every place.
func (c *Controller) SelectAll() {
	var ids []model.ID
	for _, p := range c.Mission().Places {
		ids = append(ids, p.ID)
	}
	c.Select(ids...)
}

// DeleteSelection removes the selected places.
func (c *Controller) DeleteSelection() { c.Try(model.Delete(c.selection...)) }

// AddPlace adds a target and selects it. The first place of a mission is its base.
func (c *Controller) AddPlace(p model.Place) error {
	edit := model.AddPlaces(p)
	if len(c.Mission().Places) == 0 {
		edit = model.PlaceBase(p.At)
		if p.Name != "" {
			next, err := c.Mission().Apply(edit)
			if err != nil {
				return err
			}
			edit = model.Together(edit.Name, edit, model.Rename(next.Base, p.Name))
		}
	}
	if err := c.Do(edit); err != nil {
		return err
	}
	places := c.Mission().Places
	c.Select(places[len(places)-1].ID)
	return nil
}

// ShowAll asks the map to bring every place into view.
func (c *Controller) ShowAll() { c.notify(Replaced) }
