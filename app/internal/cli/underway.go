package cli

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"sortie/model"
	"sortie/model/planning"
	"sortie/model/wording"
)

// underway is the flags that say how far a mission has come.
type underway struct {
	visited []string
	now     string
	// at and left are as they were given, since only the mission tells whether "2=" names a vehicle.
	at, left          []string
	landed, withdrawn []int
	// timeUnknown says that targets were ticked off with no plan to tell how long they took.
	timeUnknown bool
}

func (u *underway) declare(f *flags) {
	f.section("Under way; with --at or several vehicles, the mission's old plan fills in what is not given")
	f.value("visited NAME", "leave out a target that is done; repeats", each(&u.visited))
	f.value("at NAME|LAT,LON", "the present position, in the air; without it a single vehicle stays where it was. "+
		"With several, give the vehicle first, as in 2=Dam, and repeat", each(&u.at))
	f.value("endurance-left 10m", "of the present flight, its reserve included; with several vehicles, as in 2=10m",
		func(text string) error {
			_, value, _ := cutVehicle(text)
			u.left = append(u.left, text)
			_, err := parseMinutes(value)
			return err
		})
	f.value("landed VEHICLE", "one of several is at the base with a new battery; repeats", eachVehicle(&u.landed))
	f.value("withdraw VEHICLE", "one of several takes no further part; repeats", eachVehicle(&u.withdrawn))
	f.value("now 10:00", "the time of day, from which the arrivals go on", func(text string) error {
		if _, err := model.ParseStart(text, time.Now()); err != nil {
			return err
		}
		return once(&u.now)(text)
	})
}

// eachVehicle is the setter of a flag that names a vehicle by its number, and repeats.
func eachVehicle(to *[]int) func(string) error {
	return func(text string) error {
		number, err := parseVehicles(text)
		*to = append(*to, number-1)
		return err
	}
}

// cutVehicle splits "2=Dam" into vehicle 1 and "Dam". Any other text is all value.
func cutVehicle(text string) (vehicle int, value string, found bool) {
	before, value, _ := strings.Cut(text, "=")
	number, err := strconv.Atoi(strings.TrimSpace(before))
	if err != nil || before == text {
		return 0, text, false
	}
	return number - 1, strings.TrimSpace(value), true
}

// byVehicle sorts the values of a flag. A vehicle for which it is not given has "".
func byVehicle(m model.Mission, flag string, texts []string) ([]string, error) {
	values := make([]string, len(m.Vehicles))
	for _, text := range texts {
		vehicle, value, numbered := cutVehicle(text)
		if _, err := m.Find(text); err == nil { // a place may be called "2=A"
			vehicle, value, numbered = 0, text, false
		}
		var fault error
		switch {
		case !numbered && len(m.Vehicles) > 1:
			fault = fmt.Errorf("say which vehicle, as in --%s \"1=%s\"", flag, text)
		case vehicle < 0 || vehicle >= len(m.Vehicles):
			fault = fmt.Errorf("there is no vehicle %d, as the mission has only %d", vehicle+1, len(m.Vehicles))
		case value == "":
			fault = errors.New("the value is empty")
		case values[vehicle] != "" && (numbered || flag == "at"):
			fault = errors.New("the flag can be given only once for a vehicle")
		}
		if fault != nil {
			return nil, misuse("--%s %s: %w", flag, text, fault)
		}
		values[vehicle] = value
	}
	return values, nil
}

// advance ticks the visited targets off, sets the number of vehicles, and puts each where it is.
func (u *underway) advance(old model.Mission, count int, warn func(string)) (model.Mission, error) {
	places := &placeFinder{mission: old}
	var visited []model.ID
	for _, name := range u.visited {
		if place, _ := old.Place(places.find("visited", name, 0)); !place.Visited {
			visited = append(visited, place.ID)
		}
	}
	if places.err != nil {
		return old, places.err
	}
	followed := old
	if len(old.Vehicles) == 1 && count == 1 && u.at == nil { // it stays where it was
		followed.Plan = nil
	}
	u.timeUnknown = followed.Plan == nil && visited != nil && u.now == ""
	m, err := old.Apply(planning.TickOff(followed, visited...), model.SetVehicleCount(count))
	if err != nil {
		return old, err
	}
	at, err := byVehicle(m, "at", u.at)
	if err := cmp.Or(err, u.checkStates(at)); err != nil {
		return old, err
	}
	for vehicle, where := range at {
		state := m.Vehicle(vehicle).State
		switch {
		case where != "":
			m, err = locate(m, vehicle, where)
		case slices.Contains(u.landed, vehicle):
			m, err = m.Apply(model.SetState(vehicle, state.Landed(m.Now)))
		case slices.Contains(u.withdrawn, vehicle):
			m, err = m.Apply(model.Withdraw(vehicle, true))
		case state.Located && state.At != old.StartOf(vehicle).At:
			warn(expectedPosition(m, vehicle))
		}
		if err != nil {
			return old, err
		}
	}
	return m, nil
}

// correct sets the time now, and then what the batteries have left at that time.
func (u *underway) correct(m model.Mission, warn func(string)) (model.Mission, error) {
	if u.timeUnknown && hasDeadlines(m) {
		return m, errors.New("the mission has an end or due times, and how long the visited targets took " +
			"cannot be known; give the time now with --now, and the --start if the mission has none")
	}
	left, err := byVehicle(m, "endurance-left", u.left)
	if err == nil && u.now != "" {
		m, err = m.Apply(model.SetNow(u.now, time.Now()))
	}
	for vehicle := 0; vehicle < len(left) && err == nil; vehicle++ {
		if left[vehicle] != "" {
			given, _ := parseMinutes(left[vehicle]) // it was checked as the flag was read
			m, err = m.Apply(model.SetEnduranceLeft(vehicle, given))
		} else if m.EnduranceLeft(vehicle) > 0 && (u.visited != nil || u.at != nil || u.now != "") {
			warn(expectedEndurance(m, vehicle))
		}
	}
	return m, err
}

func hasDeadlines(m model.Mission) bool {
	return m.HasEnd() || slices.ContainsFunc(m.Targets(), func(t model.Place) bool { return t.Due.IsSet() })
}

// checkStates refuses a vehicle that is not there, or is said to be in two states.
func (u *underway) checkStates(at []string) error {
	for _, vehicle := range slices.Concat(u.landed, u.withdrawn) {
		switch {
		case vehicle >= len(at):
			return misuse("there is no vehicle %d, as the mission has only %d", vehicle+1, len(at))
		case at[vehicle] != "" || slices.Contains(u.landed, vehicle) && slices.Contains(u.withdrawn, vehicle):
			return misuse("give only one of --at, --landed and --withdraw for vehicle %d", vehicle+1)
		}
	}
	return nil
}

// locate puts a vehicle at a named place or a position.
func locate(m model.Mission, vehicle int, where string) (model.Mission, error) {
	place, err := m.Find(where)
	if err != nil {
		if place.At, err = m.ParsePosition(where); err != nil {
			return m, err
		}
	}
	return m.Apply(planning.Locate(m, vehicle, place.At))
}

func expectedPosition(m model.Mission, vehicle int) string {
	state := m.Vehicle(vehicle).State
	where := wording.Display{}.Position(m, state.At)
	if i := slices.IndexFunc(m.Places, func(p model.Place) bool { return p.At == state.At }); i >= 0 {
		where = "“" + m.Places[i].Name + "”"
	}
	return fmt.Sprintf("by the old plan, vehicle %d goes on from %s, which is assumed; "+
		"correct it with --at %[1]d=… or --landed %[1]d", vehicle+1, where)
}

func expectedEndurance(m model.Mission, vehicle int) string {
	left := m.EnduranceLeft(vehicle).Truncate(time.Second)
	whose, flag := "here", "--endurance-left"
	if len(m.Vehicles) > 1 {
		whose, flag = fmt.Sprint("now for vehicle ", vehicle+1), fmt.Sprintf("%s %d=…", flag, vehicle+1)
	}
	return fmt.Sprintf("the old plan expects %s of endurance to be left %s, which is assumed; "+
		"give the true figure with %s", model.FormatDuration(left), whose, flag)
}
