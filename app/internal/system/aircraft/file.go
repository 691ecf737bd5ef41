package aircraft

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/gofrs/flock"
	"github.com/natefinch/atomic"

	"sortie/model"
	"sortie/model/missionfile"
)

// entry is an aircraft in the file, which is a JSON list of them. It has the keys of a mission
// file's, but for three that this file has always spelt otherwise.
type entry struct {
	Name       string               `json:"name"`
	Endurance  missionfile.Seconds  `json:"endurance_seconds"`
	Turnaround *missionfile.Seconds `json:"turnaround_seconds,omitempty"`
	missionfile.Figures
}

func entryOf(a model.Aircraft) entry {
	saved := missionfile.AircraftOf(a)
	return entry{saved.Name, saved.Endurance, saved.Turnaround, saved.Figures}
}

func (e entry) aircraft() model.Aircraft {
	saved := missionfile.Aircraft{Name: e.Name, Endurance: e.Endurance, Turnaround: e.Turnaround, Figures: e.Figures}
	return saved.Model()
}

// File is where the planner's aircraft are kept.
func File() (string, error) {
	folder, err := os.UserConfigDir()
	if err != nil {
		return "", fmt.Errorf("there is no folder for saved aircraft: %w", err)
	}
	return filepath.Join(folder, "sortie", "aircraft.json"), nil
}

func readSaved() ([]model.Aircraft, error) {
	path, err := File()
	if err != nil {
		return nil, err
	}
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, fmt.Errorf("the saved aircraft cannot be read: %w", err)
	}
	saved, err := decode(data)
	if err != nil {
		return nil, fmt.Errorf("the saved aircraft in %s are damaged (%w); mend the file, or move it away", path, err)
	}
	return saved, nil
}

// decode refuses an unknown key, as a misspelt endurance would otherwise mean no limit.
func decode(data []byte) (saved []model.Aircraft, err error) {
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	if !json.Valid(data) {
		return nil, errors.New("it is not JSON")
	}
	var entries []entry
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&entries); err != nil {
		return nil, err
	}
	for i, e := range entries {
		a := e.aircraft()
		if err := check(a); err != nil {
			return nil, fmt.Errorf("aircraft %d: %w", i+1, err)
		}
		if slices.ContainsFunc(saved, named(a.Name)) {
			return nil, fmt.Errorf("“%s” is there twice", a.Name)
		}
		saved = append(saved, a)
	}
	return saved, nil
}

// changeSaved reads the file afresh under a lock, so that what another window saved is kept.
func changeSaved(change func([]model.Aircraft) []model.Aircraft) error {
	path, err := File()
	if err != nil {
		return err
	}
	failed := func(err error) error { return fmt.Errorf("%s was not written: %w", path, err) }
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return failed(err)
	}
	lock := flock.New(path + ".lock")
	if err := lock.Lock(); err != nil {
		return failed(err)
	}
	defer func() { _ = lock.Unlock() }()
	saved, err := readSaved()
	if err != nil {
		return err
	}
	entries := []entry{}
	for _, a := range change(saved) {
		entries = append(entries, entryOf(a))
	}
	data, err := json.MarshalIndent(entries, "", "  ")
	if err == nil {
		err = atomic.WriteFile(path, bytes.NewReader(append(data, '\n')))
	}
	if err != nil {
		return failed(err)
	}
	return nil
}
