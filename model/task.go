package model

import (
	"cmp"
	"errors"
	"time"
)

// Task is what is to be done at a target, and when. The zero value asks only for a visit.
type Task struct {
	Dwell     Optional[time.Duration] // see Mission.DwellAt
	Photo     Optional[bool]          // see Mission.PhotoAt
	NotBefore Moment
	Due       Moment            // by when its stay must have started
	Worth     Optional[float64] // 1 if it is not set
	Must      bool              // it is never left over
	Needs     Abilities
}

// DwellAt is the time spent at a target.
func (m Mission) DwellAt(p Place) time.Duration { return p.Dwell.Or(m.Flying.Dwell) }

// PhotoAt reports whether a photo is taken at a target.
func (m Mission) PhotoAt(p Place) bool { return p.Photo.Or(m.Flying.Photo) }

// Check reports the first value that is out of range.
func (t Task) Check() error {
	if !isAmount(t.Worth.Value) {
		return errors.New("the worth must be a number, zero or more")
	}
	return cmp.Or(checkDwell(t.Dwell.Value), t.NotBefore.check(), t.Due.check())
}

func checkDwell(d time.Duration) error {
	if d < 0 || d > 24*time.Hour {
		return errors.New("the time at a target must be from 0 to 24 hours")
	}
	return nil
}

// ChangeTasks changes what is to be done at some targets.
func ChangeTasks(change func(*Task), ids ...ID) Edit {
	var edits []Edit
	for _, id := range ids {
		edits = append(edits, editPlace("", id, func(_ *Mission, p *Place) error {
			task := p.Task
			change(&task)
			if err := task.Check(); err != nil {
				return err
			}
			return assign(&p.Task, task)
		}))
	}
	return Together("Change what is done at a target", edits...)
}
