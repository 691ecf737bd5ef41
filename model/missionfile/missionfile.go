// Package missionfile saves and opens missions as .sortie files: versioned,
// readable JSON, described in docs/mission-file.md.
package missionfile

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/safefile"
)

const (
	// Extension ends the name of a mission file.
	Extension = ".sortie"
	// LargestFile is in bytes, and holds the largest mission with its table of legs.
	LargestFile = 500_000_000

	// version rises whenever a key is added, so that an older release refuses
	// the file and does not drop what it cannot see. testdata has a frozen file
	// of each.
	version = 6
)

var versionKey = regexp.MustCompile(`"sortie"\s*:\s*(\d{1,9})\s*[,}]`)

// Recognise reports whether data looks like a mission file.
func Recognise(data []byte) bool {
	data = bytes.TrimLeft(data, "\ufeff \t\r\n")
	return bytes.HasPrefix(data, []byte("{")) && versionKey.Match(data[:min(len(data), 200)])
}

// Save writes a mission. If it fails, the old file is still whole.
func Save(path string, m model.Mission) error {
	data, err := Encode(m)
	if err != nil {
		return fmt.Errorf("%s was not written: %w", path, err)
	}
	return safefile.Write(path, data)
}

// Encode gives a mission's file.
func Encode(m model.Mission) ([]byte, error) {
	m, _ = m.Apply(model.Become("", m)) // so that a plan is never sealed for fields that were set behind its back
	var compact bytes.Buffer
	e := json.NewEncoder(&compact)
	e.SetEscapeHTML(false)
	if err := e.Encode(documentOf(m)); err != nil {
		return nil, err
	}
	data := layOut(compact.Bytes())
	if len(data) > LargestFile {
		return nil, fmt.Errorf("the mission is larger than the limit of %d MB", LargestFile/1_000_000)
	}
	return data, nil
}

// Decode reads a mission file of this or any earlier version.
func Decode(ctx context.Context, data []byte) (model.Mission, error) {
	text, _, err := cells.Decode(data, cells.Options{})
	if err != nil {
		return model.Mission{}, errors.New("the file is not a mission, or is damaged")
	}
	var head struct{ Sortie int }
	if err := json.Unmarshal([]byte(text), &head); err != nil {
		return model.Mission{}, damaged(text, err)
	}
	switch {
	case head.Sortie < 1:
		return model.Mission{}, errors.New("the file is not a mission")
	case head.Sortie > version:
		return model.Mission{}, fmt.Errorf("the mission was saved by a newer Sortie (format %d; "+
			"this one reads up to %d); update Sortie to open it", head.Sortie, version)
	}
	// What a file leaves out keeps its default.
	blank := model.New(model.Geographic)
	doc := document{Settings: settingsOf(blank.Settings), Flying: flyingOf(blank.Flying)}
	d := json.NewDecoder(strings.NewReader(text))
	d.DisallowUnknownFields()
	if err := d.Decode(&doc); err != nil {
		return model.Mission{}, damaged(text, err)
	}
	m, err := doc.mission(ctx)
	if err != nil && ctx.Err() == nil {
		err = fmt.Errorf("the mission file is damaged: %w", err)
	}
	return m, err
}

func damaged(text string, err error) error {
	line := func(offset int64) int { return 1 + strings.Count(text[:min(int(offset), len(text))], "\n") }
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("the mission file is damaged or cut short at line %d", line(syntax.Offset))
	}
	if kind, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("the mission file is damaged at line %d: “%s” cannot be a %s", line(kind.Offset), kind.Field,
			kind.Value)
	}
	return fmt.Errorf("the mission file is damaged: %s", strings.TrimPrefix(err.Error(), "json: "))
}
