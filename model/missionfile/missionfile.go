// Package missionfile saves and opens missions as .sortie files: versioned,
// readable JSON, described in docs/mission-file.md.
package missionfile

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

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
	version = 7
)

var versionKey = regexp.MustCompile(`"sortie"\s*:\s*(\d{1,9})\s*[,}]`)

// Recognise reports whether data looks like a mission file.
func Recognise(data []byte) bool {
	data = bytes.TrimLeft(data, "\ufeff \t\r\n")
	return bytes.HasPrefix(data, []byte("{")) && versionKey.Match(data[:min(len(data), 200)])
}

// Save writes a mission. If it fails, the old file is still whole.
func Save(path string, m model.Mission) error {
	return save(path, m, func(data []byte) []byte { return data })
}

func save(path string, m model.Mission, finish func([]byte) []byte) error {
	data, err := Encode(relativeTo(filepath.Dir(path), m))
	if err != nil {
		return fmt.Errorf("%s was not written: %w", path, err)
	}
	return safefile.Write(path, finish(data))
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
	if err := checkLimits(context.Background(), data); err != nil {
		return nil, err // it could not be opened again
	}
	return data, nil
}

// Decode reads a mission file of this or any earlier version.
func Decode(ctx context.Context, data []byte) (model.Mission, error) {
	data, err := inUTF8(data)
	if err != nil {
		return model.Mission{}, err
	}
	if err := checkLimits(ctx, data); err != nil {
		return model.Mission{}, cmp.Or(newerThanThis(statedVersion(data)), err)
	}
	// The JSON decoder cannot be interrupted, so it is left to end by itself.
	var doc document
	parsed := make(chan error, 1)
	go func() { parsed <- doc.parse(data) }()
	select {
	case err = <-parsed:
	case <-ctx.Done():
		err = ctx.Err()
	}
	if err != nil {
		return model.Mission{}, err
	}
	m, err := doc.mission(ctx)
	if err != nil && ctx.Err() == nil {
		err = fmt.Errorf("the mission file is damaged: %w", err)
	}
	return m, err
}

// inUTF8 makes no copy of a file that is as Sortie wrote it.
func inUTF8(data []byte) ([]byte, error) {
	if utf8.Valid(data) && bytes.IndexByte(data, 0) < 0 {
		return bytes.TrimRight(bytes.TrimLeft(data, "\ufeff"), "\x1a"), nil
	}
	if len(data) > 2*cells.LargestFile {
		return nil, errors.New("the mission file is damaged, or is not in UTF-8")
	}
	text, _, err := cells.Decode(data, cells.Options{})
	if err != nil {
		return nil, errors.New("the file is not a mission, or is damaged")
	}
	return []byte(text), nil
}

// statedVersion is 0 unless the file starts with its version.
func statedVersion(data []byte) (stated int) {
	if m := versionKey.FindSubmatch(data[:min(len(data), 200)]); m != nil {
		stated, _ = strconv.Atoi(string(m[1])) // it has at most nine digits
	}
	return stated
}

func newerThanThis(stated int) error {
	if stated <= version {
		return nil
	}
	return fmt.Errorf("the mission was saved by a newer Sortie (format %d; "+
		"this one reads up to %d); update Sortie to open it", stated, version)
}

func (doc *document) parse(data []byte) error {
	var head struct{ Sortie int }
	if err := json.Unmarshal(data, &head); err != nil {
		return damaged(data, err)
	}
	if head.Sortie < 1 {
		return errors.New("the file is not a mission")
	}
	if err := newerThanThis(head.Sortie); err != nil {
		return err
	}
	// What a file leaves out keeps its default.
	blank := model.New(model.Geographic)
	*doc = document{Settings: settingsOf(blank.Settings), Flying: flyingOf(blank)}
	d := json.NewDecoder(bytes.NewReader(data))
	d.DisallowUnknownFields()
	if err := d.Decode(doc); err != nil {
		return damaged(data, err)
	}
	return nil
}

func damaged(data []byte, err error) error {
	line := func(offset int64) int { return 1 + bytes.Count(data[:min(int(offset), len(data))], []byte("\n")) }
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("the mission file is damaged or cut short at line %d", line(syntax.Offset))
	}
	if kind, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("the mission file is damaged at line %d: “%s” cannot be a %s", line(kind.Offset), kind.Field,
			kind.Value)
	}
	return fmt.Errorf("the mission file is damaged: %s", strings.TrimPrefix(err.Error(), "json: "))
}
