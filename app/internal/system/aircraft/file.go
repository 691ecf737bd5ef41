package aircraft

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"
	"github.com/natefinch/atomic"

	"sortie/model"
)

// entry is an aircraft in the file, which is a JSON list of them.
type entry struct {
	Name       string         `json:"name"`
	Vehicle    model.Vehicle  `json:"vehicle"`
	Firmware   model.Firmware `json:"firmware"`
	Speed      float64        `json:"speed"`
	TopSpeed   float64        `json:"top_speed"`
	Climb      float64        `json:"climb"`
	Endurance  float64        `json:"endurance_seconds"`
	Reserve    float64        `json:"reserve"`
	Turnaround float64        `json:"turnaround_seconds"`
}

func entryOf(a Aircraft) entry {
	return entry{
		Name: a.Name, Vehicle: a.Vehicle, Firmware: a.Firmware, Speed: a.Speed, TopSpeed: a.TopSpeed, Climb: a.Climb,
		Endurance: a.Endurance.Seconds(), Reserve: a.Reserve, Turnaround: a.Turnaround.Seconds(),
	}
}

func (e entry) aircraft() Aircraft {
	return Aircraft{
		Name: e.Name, Vehicle: e.Vehicle, Firmware: e.Firmware, Speed: e.Speed, TopSpeed: e.TopSpeed, Climb: e.Climb,
		Endurance: durationOf(e.Endurance), Reserve: e.Reserve, Turnaround: durationOf(e.Turnaround),
	}
}

// durationOf gives a negative time, which check refuses, for one too long to hold.
func durationOf(seconds float64) time.Duration {
	if math.Abs(seconds) > 1e9 {
		return -1
	}
	return time.Duration(math.Round(seconds * float64(time.Second)))
}

// File is where the planner's aircraft are kept.
func File() (string, error) {
	folder, err := os.UserConfigDir()
	if err != nil {
		return "", fmt.Errorf("there is no folder for saved aircraft: %w", err)
	}
	return filepath.Join(folder, "sortie", "aircraft.json"), nil
}

func readSaved() ([]Aircraft, error) {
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
func decode(data []byte) (saved []Aircraft, err error) {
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
		if err := a.check(); err != nil {
			return nil, fmt.Errorf("aircraft %d: %w", i+1, err)
		}
		if index(saved, a.Name) >= 0 {
			return nil, fmt.Errorf("“%s” is there twice", a.Name)
		}
		saved = append(saved, a)
	}
	return saved, nil
}

// changeSaved reads the file afresh under a lock, so that what another window saved is kept.
func changeSaved(change func([]Aircraft) []Aircraft) error {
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
