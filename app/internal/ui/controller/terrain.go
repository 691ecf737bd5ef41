package controller

import (
	"context"
	"errors"
	"io/fs"
	"slices"

	"sortie/model"
	"sortie/model/profile"
	"sortie/model/terrain"
)

// survey is what has been read from the mission's terrain files.
type survey struct {
	files   []string // that are open, or being opened
	ground  *terrain.Ground
	fault   error // of the opening
	opening *Task

	plan     *model.Plan // that is checked, or being checked
	check    GroundCheck
	checking *Task
}

// GroundCheck is how the plan on show stands to the terrain. Both fields are nil until that is known.
type GroundCheck struct {
	Profile *profile.Profile
	Fault   error
}

// HasTerrain reports whether the mission has terrain files.
func (c *Controller) HasTerrain() bool { return len(c.Mission().Terrain.Files) > 0 }

// Ground is the mission's terrain. It is nil without any, while the files are being opened, or with an error.
func (c *Controller) Ground() (*terrain.Ground, error) { return c.survey.ground, c.survey.fault }

// GroundCheck is never that of an earlier plan or mission.
func (c *Controller) GroundCheck() GroundCheck { return c.survey.check }

// followTerrain must listen before any widget, so that none sees an old check beside a new plan.
func (c *Controller) followTerrain() {
	c.Listen(Edited, c.resurvey)
	c.Listen(Searched|Reviewed, func() {
		if plan := c.planToCheck(); plan != c.survey.plan {
			c.checkGround(plan)
		}
	})
}

func (c *Controller) resurvey() {
	c.openGround()
	c.checkPlan()
	c.checkGround(c.planToCheck())
}

// SetTerrain edits the terrain. Even with no change, files that could not be read are tried again.
func (c *Controller) SetTerrain(t model.Terrain) error {
	err := c.Do(model.SetTerrain(t))
	if err == nil && (c.survey.fault != nil || c.survey.check.Fault != nil) {
		c.resurvey()
	}
	return err
}

// openGround opens the files if they have changed. Those that failed are tried again, without a second message.
func (c *Controller) openGround() {
	s, files := &c.survey, c.Mission().Terrain.Files
	changed := !slices.Equal(files, s.files)
	if !changed && s.fault == nil {
		return
	}
	s.opening.Drop()
	s.files = files
	s.ground = nil
	if changed {
		s.fault = nil
	}
	if len(files) == 0 {
		return
	}
	c.NoteInputs(files...)
	s.opening = c.Start("Opening the terrain", changed, func(ctx context.Context, _ *Task) (func(), error) {
		ground, err := terrain.Open(ctx, files...)
		return func() {
			s.ground, s.fault = ground, err
			c.notify(Surveyed)
			if err != nil && changed && !errors.Is(err, fs.ErrNotExist) { // the window offers to find a missing file
				c.OnError("The terrain cannot be read", errors.Join(err,
					errors.New("the mission is intact, but its ground is not checked. See Plan > Terrain")))
			}
		}, nil
	})
}

func (c *Controller) planToCheck() *model.Plan {
	if plan := c.Plan(); plan != nil && !plan.OutOfDate && c.HasTerrain() && !c.Searching() {
		return plan
	}
	return nil
}

func (c *Controller) checkGround(plan *model.Plan) {
	s, m := &c.survey, c.Mission()
	s.plan = plan
	s.check = GroundCheck{}
	s.checking.Drop()
	if plan == nil {
		return
	}
	s.checking = c.Start("Checking the ground", false, func(ctx context.Context, _ *Task) (func(), error) {
		over, err := profile.Of(ctx, m, m.Flights(*plan)...)
		return func() {
			s.check = GroundCheck{Fault: err}
			if err == nil {
				s.check.Profile = &over
			}
			c.notify(Surveyed)
		}, nil
	})
}

// TryTerrain opens files in the background, and then reports whether they can serve as the mission's terrain.
func (c *Controller) TryTerrain(paths []string, done func(error)) *Task {
	frame := c.Mission().Frame
	return c.Start("Opening the terrain", true, func(ctx context.Context, _ *Task) (func(), error) {
		err := errors.New("terrain needs a mission with latitudes and longitudes")
		if frame == model.Geographic {
			_, err = terrain.Open(ctx, paths...)
		}
		return func() { done(err) }, nil
	})
}
