// Package times reads columns of durations and of moments, as people write them and as spreadsheets store them.
package times

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/format"
	"sortie/model/internal/names"
	"sortie/model/internal/reading"
)

// The flags that give bare numbers a unit. Their values are s, min and h, and for moments also Clock.
const (
	DurationUnit = "duration-unit"
	TimeUnit     = "time-unit"
	Clock        = "clock"
)

var units = map[time.Duration][]string{
	time.Second: strings.Fields("s sec secs second seconds sek sekunden secondes segundos 秒"),
	time.Minute: strings.Fields("min mins minute minutes minuten minutos minuti minutter minuter 分"),
	time.Hour:   strings.Fields("h hr hrs hour hours std stunden heures horas"),
}

// UnitIn is the one unit of time that a heading names, or 0.
func UnitIn(heading string) (unit time.Duration) {
	words := names.Words(strings.NewReplacer("'s", "", "’s", "").Replace(heading))
	for candidate, spellings := range units {
		if !slices.ContainsFunc(words, func(word string) bool { return slices.Contains(spellings, word) }) {
			continue
		}
		if unit != 0 {
			return 0
		}
		unit = candidate
	}
	return unit
}

// Column is a column of times. It notes each cell that it cannot read, and asks once for a missing unit.
type Column struct {
	Sheet   reading.Sheet
	Index   int
	Heading string
	// Flag gives its bare numbers their unit, and Answer is the planner's value for that, or "".
	Flag, Answer string

	isAsked bool
	date    string // the first that stood before a time
}

// NewColumn is a column under a row of headings, of durations or of moments. answers are the planner's flags.
func NewColumn(s reading.Sheet, header, index int, flag string, answers map[string]string) *Column {
	return &Column{Sheet: s, Index: index, Heading: s.Label(header, index), Flag: flag, Answer: answers[flag]}
}

var (
	figures   = regexp.MustCompile(`^(\d{1,4}):([0-5]\d)(?::([0-5]\d))?$`)
	hoursAnd  = regexp.MustCompile(`^(\d\d?) ?h ?([0-5]\d)?$`)
	longUnits = strings.NewReplacer("minutes", "m", "minute", "m", "mins", "m", "seconds", "s", "second", "s",
		"secs", "s", "hrs", "h", "hr", "h", "分", "m", "秒", "s", "時間", "h")
	datePart = regexp.MustCompile(`^(\d{1,4}[-./]\d\d?[-./]\d{1,4})[ T,]*`)
	// clockWords follow a time that is surely of the day: "14.30 Uhr", "1400 hrs".
	clockWords = regexp.MustCompile(`^(\d\d?)[.:]?([0-5]\d) ?(?:uhr|hrs|h|o'clock)$|^(\d\d?) ?(?:uhr|o'clock)$`)
)

// Fits reports whether a cell is a number or a time of some kind. A date alone is neither.
func Fits(c cells.Cell) bool {
	text := datePart.ReplaceAllString(strings.ToLower(c.Shown()), "")
	_, notMoment := model.ParseMoment(text)
	_, notDuration := parseDuration(text, time.Second)
	return c.IsNumeric() || text != "" && (notMoment == nil || notDuration == nil || clockWords.MatchString(text))
}

// IsDate is true of a day with no time.
func IsDate(c cells.Cell) bool {
	return c.Kind != cells.Empty && datePart.FindString(c.Shown()) == c.Shown()
}

var errNoUnit = errors.New("no unit")

// parseDuration counts a bare number, and the first figure of "5:30", in the unit.
func parseDuration(text string, unit time.Duration) (time.Duration, error) {
	m := figures.FindStringSubmatch(text)
	_, isNumber := cells.ParseNumber(text)
	switch {
	case m != nil && m[3] != "":
		return time.ParseDuration(m[1] + "h" + m[2] + "m" + m[3] + "s")
	case unit == 0 && (m != nil || isNumber):
		return 0, errNoUnit
	case m != nil && unit == time.Hour:
		return time.ParseDuration(m[1] + "h" + m[2] + "m")
	case m != nil:
		return time.ParseDuration(m[1] + "m" + m[2] + "s")
	}
	return format.ParseDuration(longUnits.Replace(hoursAnd.ReplaceAllString(text, "${1}h0${2}m")), unit)
}

// text is a cell in lower case, with the sheet's own decimal mark followed.
func (c *Column) text(row int) (string, bool) {
	cell := c.Sheet.At(row, c.Index)
	if !cell.IsNumeric() {
		return strings.ToLower(cell.Shown()), !c.Sheet.IsBlank(row, c.Index)
	}
	v, ok := c.Sheet.ReadNumber(row, c.Index)
	return strconv.FormatFloat(v, 'f', -1, 64), ok
}

// Duration reads a cell. It is not set if the cell is blank or at fault.
func (c *Column) Duration(row int) (d model.Optional[time.Duration]) {
	text, ok := c.text(row)
	if !ok {
		return d
	}
	unit := cmp.Or(UnitIn(c.Heading), unitOfFigures(c.Heading), UnitIn(c.Answer))
	value, err := parseDuration(text, unit)
	switch {
	case errors.Is(err, errNoUnit):
		var options []reading.Option
		for _, name := range []string{"min", "s", "h"} {
			value, err := parseDuration(text, UnitIn(name))
			if err == nil && (name != "s" || !figures.MatchString(text)) {
				options = append(options, c.option(name, "it is "+format.Duration(value)))
			}
		}
		c.ask(row, options)
	case err != nil:
		c.fail(row, "is not a duration, such as 90s, 10 min or 1:30:00")
	default:
		return model.Set(value)
	}
	return d
}

// unitOfFigures is that of the first figure in "hh:mm" or "mm:ss".
func unitOfFigures(heading string) time.Duration {
	switch heading := strings.ToLower(heading); {
	case strings.Contains(heading, "h:m"):
		return time.Hour
	case strings.Contains(heading, "m:s"):
		return time.Minute
	}
	return 0
}

// Moment reads a cell as a time of day, or as a time since the start.
func (c *Column) Moment(row int) model.Moment {
	text, ok := c.text(row)
	if !ok {
		return model.Moment{}
	}
	if m := datePart.FindStringSubmatch(text); m != nil {
		c.date = cmp.Or(c.date, m[1])
		text = strings.TrimPrefix(text[len(m[0]):], "t")
		if text == "" || c.date != m[1] {
			c.fail(row, "is no time, or is on another day than the cells above it; write a time such as 14:00")
			return model.Moment{}
		}
	}
	unit := UnitIn(c.Heading)
	t, err := parseMoment(text, cmp.Or(unit, UnitIn(c.Answer)), c.Answer == Clock && unit == 0)
	if errors.Is(err, errNoUnit) {
		var options []reading.Option
		if t, err := parseMoment(text, 0, true); err == nil {
			options = append(options, c.option(Clock, "it is "+t.String()))
		}
		for _, name := range []string{"min", "s", "h"} {
			t, err := parseMoment(text, UnitIn(name), false)
			if err == nil && (name == "h" || !hoursAnd.MatchString(text)) {
				options = append(options, c.option(name, "it is "+t.String()+" after the start"))
			}
		}
		c.ask(row, options)
	} else if err != nil {
		c.fail(row, "is not a time of day such as 14:00, or a time since the start such as 25m")
	}
	return t
}

// parseMoment needs a unit, or to be told of the clock, for a bare number, and for "14h30", which in
// much of the world is a time of day. So few hours as in "3h" are since the start.
func parseMoment(text string, unit time.Duration, onClock bool) (model.Moment, error) {
	const earliestHour = 7
	v, isNumber := cells.ParseNumber(text)
	hours := hoursAnd.FindStringSubmatch(text)
	if hours != nil {
		v, _ = cells.ParseNumber(hours[1] + "." + hours[2] + "0")
	}
	isOpen := isNumber || hours != nil && v >= earliestHour && v < 24
	switch m := clockWords.FindStringSubmatch(text); {
	case m != nil && (len(text) > 4 || !strings.HasSuffix(text, "h")):
		return model.ParseMoment(m[1] + m[3] + ":" + cmp.Or(m[2], "00"))
	case isOpen && onClock && v > 0 && v < 1: // a spreadsheet's fraction of a day
		return model.Moment{Kind: model.TimeOfDay, Time: time.Duration(math.Round(v*1440)) * time.Minute}, nil
	case isOpen && onClock:
		if v <= 24 { // 14 and 14.30, beside 1430
			v *= 100
		}
		return model.ParseMoment(fmt.Sprintf("%d:%02d", int(math.Round(v))/100, int(math.Round(v))%100))
	case isOpen && unit == 0:
		return model.Moment{}, errNoUnit
	case figures.MatchString(text):
		return model.ParseMoment(text)
	case text == "noon":
		return model.ParseMoment("12:00")
	case !isNumber && hours == nil:
		if t, err := model.ParseMoment(strings.ReplaceAll(text, ".m.", "m")); err == nil {
			return t, nil
		}
	}
	since, err := parseDuration(text, cmp.Or(unit, time.Hour))
	if err != nil {
		return model.Moment{}, err
	}
	return model.Moment{Kind: model.SinceStart, Time: since}, nil
}

var labels = map[string]string{"s": "Seconds", "min": "Minutes", "h": "Hours", Clock: "The time of day"}

func (c *Column) option(value, effect string) reading.Option {
	return reading.FlagOption(labels[value], effect, c.Flag, value)
}

func (c *Column) ask(row int, options []reading.Option) {
	switch {
	case options == nil:
		c.fail(row, "is no time")
	case !c.isAsked:
		c.isAsked = true
		text := fmt.Sprintf("what does “%s” count, as its heading gives no unit?", c.Sheet.Label(row, c.Index))
		c.Sheet.Question(row, c.Index, text, options...)
	}
}

func (c *Column) fail(row int, predicate string) {
	c.Sheet.Fail(row, c.Index, "“"+reading.Excerpt(c.Sheet.At(row, c.Index).Shown())+"” "+predicate)
}
