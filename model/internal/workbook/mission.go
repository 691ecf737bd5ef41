package workbook

import (
	"bytes"
	"cmp"
	"encoding/json"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tidwall/gjson"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/missionfile"
)

var missionHeadings = []string{"Key of the mission", "Value"}

// The keys that are no settings.
const (
	placesKey   = "places" // as they were exported, by which a renamed one is known
	planKey     = "plan"
	checksumKey = "checksum of " // and a sheet's name
)

// MissionTable has all of a mission that the other tables lack, with the checksums of some sheets. A value is a
// number, JSON, or else text. A long one runs on from the third column.
func MissionTable(m model.Mission, sums map[string]Checksum) (Table, error) {
	settings, err := missionfile.EncodeBare(remainderOf(m))
	plan, planErr := missionfile.EncodePlan(m)
	t := Table{Headings: missionHeadings}
	document := gjson.GetBytes(settings, "@ugly")
	document.ForEach(func(key, value gjson.Result) bool {
		if key.Str != placesKey {
			t.addValue(key.Str, value, false)
		}
		return true
	})
	t.addText(placesKey, document.Get(placesKey).Raw)
	t.addText(planKey, string(plan))
	for _, name := range slices.Sorted(maps.Keys(sums)) {
		sum := sums[name]
		t.addText(checksumKey+name, sum.String())
	}
	return t, cmp.Or(err, planErr)
}

// remainderOf takes out what the other tables hold.
func remainderOf(m model.Mission) model.Mission {
	m.Ballots, m.Legs, m.Plan = nil, nil, nil
	m.Places = slices.Clone(m.Places)
	for i := range m.Places {
		p := &m.Places[i]
		p.Notes, p.Details = "", model.Details{}
		for _, c := range taskColumns {
			_ = c.read(&p.Task, "") // which every column takes
		}
	}
	return m
}

// addValue gives each member of an object a row of its own, and each element of a list that is not in another.
func (t *Table) addValue(key string, value gjson.Result, inList bool) {
	switch {
	case value.IsObject() && value.Raw != "{}":
		value.ForEach(func(member, value gjson.Result) bool {
			t.addValue(key+"."+member.Str, value, inList)
			return true
		})
	case value.IsArray() && !inList:
		for i, element := range value.Array() {
			t.addValue(key+"."+strconv.Itoa(i+1), element, true)
		}
	case value.Type == gjson.Number && asSaved(value.Num) == value.Num && math.Abs(value.Num) < 1e15:
		t.Rows = append(t.Rows, []cells.Cell{Text(key), Number(value.Num)})
	case value.Str != "" && value.Str == visible(value.Str) && !json.Valid([]byte(value.Str)):
		t.addText(key, value.Str)
	default:
		t.addText(key, value.Raw)
	}
}

func (t *Table) addText(key, text string) {
	const longestShown = 200
	row := []cells.Cell{Text(key)}
	if len(text) > longestShown {
		row = append(row, cells.Cell{})
	}
	for text != "" {
		part := FitCell(text)
		for len(part) > 1 && len(part) < len(text) && !isBetweenLetters(text, len(part)) {
			part = part[:len(part)-1]
		}
		row = append(row, Text(part))
		text = text[len(part):]
	}
	t.Rows = append(t.Rows, row)
}

// isBetweenLetters is true where a text can be cut, since a cell is trimmed when it is read.
func isBetweenLetters(text string, at int) bool {
	before, _ := utf8.DecodeLastRuneInString(text[:at])
	after, _ := utf8.DecodeRuneInString(text[at:])
	return utf8.RuneStart(text[at]) && !unicode.IsSpace(before) && !unicode.IsSpace(after)
}

// setting is a row of the sheet Mission.
type setting struct {
	path  []string
	value []byte // JSON
	row   int
}

func (o *opening) readMission() {
	s := o.mission
	top, left := locate(s, missionHeadings...)
	var settings []setting
	for row := top + 1; row < s.Height(); row++ {
		var text strings.Builder
		for column := left + 1; column < s.Width(); column++ {
			text.WriteString(o.text(s, row, column))
		}
		key, value := s.At(row, left).Text, []byte(text.String())
		if c := s.At(row, left+1); c.Kind == cells.Truth {
			value = strconv.AppendBool(nil, c.Number != 0)
		} else if !json.Valid(value) {
			value, _ = json.Marshal(text.String()) // any text can be
		}
		sheet, isChecksum := strings.CutPrefix(key, checksumKey)
		switch {
		case key == "" || text.Len() == 0:
		case isChecksum:
			o.sums[sheet] = text.String()
		case key == planKey:
			o.plan = value
		default:
			settings = append(settings, setting{strings.Split(key, "."), value, row})
		}
	}
	var err error
	o.m, err = missionfile.Decode(o.ctx, joined(settings))
	if err != nil {
		o.fail(s, o.culprit(settings, top), left+1, "%s", fileDamage.ReplaceAllString(err.Error(), ""))
	}
}

// fileDamage starts an error that would be misleading about a sheet.
var fileDamage = regexp.MustCompile(`^the mission file is damaged( at line \d+)?: `)

// culprit is the row without which the settings can be read, or else the fallback.
func (o *opening) culprit(settings []setting, fallback int) (row int) {
	const mostTried = 300
	for i, s := range settings[:min(len(settings), mostTried)] {
		if _, err := missionfile.Decode(o.ctx, joined(slices.Delete(slices.Clone(settings), i, i+1))); err == nil {
			return s.row
		}
	}
	return fallback
}

// joined is the inverse of addValue. The elements of a list keep the order of their numbers, and close up.
func joined(settings []setting) []byte {
	if len(settings) > 0 && len(settings[0].path) == 0 {
		return settings[0].value
	}
	members, isList := map[string][]setting{}, len(settings) > 0
	for _, s := range settings {
		if len(s.path) > 0 {
			members[s.path[0]] = append(members[s.path[0]], setting{s.path[1:], s.value, s.row})
			isList = isList && strings.Trim(s.path[0], "0123456789") == ""
		}
	}
	byNumber := func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) }
	var parts [][]byte
	for _, key := range slices.SortedFunc(maps.Keys(members), byNumber) {
		part := joined(members[key])
		if !isList {
			name, _ := json.Marshal(key) // any text can be
			part = slices.Concat(name, []byte(":"), part)
		}
		parts = append(parts, part)
	}
	if isList {
		return slices.Concat([]byte("["), bytes.Join(parts, []byte(",")), []byte("]"))
	}
	return slices.Concat([]byte("{"), bytes.Join(parts, []byte(",")), []byte("}"))
}
