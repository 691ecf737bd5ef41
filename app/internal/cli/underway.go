package cli

import (
	"fmt"
	"time"

	"sortie/model"
)

// underway is the flags that say how far a mission has come.
type underway struct {
	visited []string
	at, now string
	left    overrides[model.Underway]
}

func (u *underway) declare(f *flags) {
	f.section("Under way; with --at, the mission's old plan fills in what is not given")
	f.value("visited NAME", "leave out a target that is done; repeats", each(&u.visited))
	f.value("at NAME|LAT,LON", "the present position, in the air; without it the vehicle is at the base", once(&u.at))
	f.value("endurance-left 10m", "of the present flight, its reserve included",
		override(&u.left, parseMinutes, func(u *model.Underway) *time.Duration { return &u.Left }))
	f.value("now 10:00", "the time of day, from which the arrivals go on", func(text string) error {
		if _, err := model.ParseStart(text, time.Now()); err != nil {
			return err
		}
		return once(&u.now)(text)
	})
}

// advance ticks the visited targets off, and puts the vehicle where it is.
func (u *underway) advance(m model.Mission, warn func(string)) (model.Mission, error) {
	places := &placeFinder{mission: m}
	var visited []model.ID
	for _, name := range u.visited {
		if place, _ := m.Place(places.find("visited", name, 0)); !place.Visited {
			visited = append(visited, place.ID)
		}
	}
	if places.err != nil {
		return m, places.err
	}
	moved, err := m.Apply(model.TickOff(visited...))
	if err != nil {
		return m, err
	}
	state := m.Underway
	if u.at != "" {
		if state, err = u.flownOn(moved); err != nil {
			return m, err
		}
	}
	if len(u.left) == 0 && state.Left != m.Underway.Left && state.Left > 0 {
		warn(fmt.Sprintf("the old plan expects %s of endurance to be left here, which is assumed; "+
			"give the true figure with --endurance-left", model.FormatDuration(state.Left.Truncate(time.Second))))
	}
	return moved.Apply(model.SetUnderway(u.left.over(state)))
}

// flownOn is the vehicle's state once it has flown on to --at.
func (u *underway) flownOn(m model.Mission) (state model.Underway, err error) {
	place, unknown := m.Find(u.at)
	if unknown != nil {
		if place.At, err = m.ParsePosition(u.at); err != nil {
			return state, err
		}
	}
	m, err = m.Apply(model.FlyOn(place.At))
	return m.Underway, err
}

func (u *underway) setNow() model.Edit {
	if u.now == "" {
		return model.Together("")
	}
	return model.SetNow(u.now, time.Now())
}
