package cli

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestReplanningStartsFromWhatTheOldPlanLeft(t *testing.T) {
	t.Chdir(forms)
	saved := filepath.Join(t.TempDir(), "m.sortie")
	flying := []string{"--speed", "20", "--endurance", "30m", "--reserve", "15%", "--climb", "3", "--turnaround", "5m"}
	old := solved(t, slices.Concat([]string{"mission.xlsx", "--start", "09:00", "--out", saved}, flying)...)
	if gap := old.Flights[1].Start - old.Flights[0].Duration; !within(gap, 300, 1e-6) || len(old.Warnings) > 0 {
		t.Errorf("the flights are %v s apart, with %q", gap, old.Warnings)
	}
	// All of the first flight and the first stop of the second are done.
	done := old.Order[:len(old.Flights[0].Order)+1]
	progress := []string{"--at", done[len(done)-1]}
	for _, name := range done {
		progress = append(progress, "--visited", name)
	}

	r := solved(t, append([]string{saved}, progress...)...)
	flown := r.Flights[0].Start - old.Flights[1].Start
	if r.Flights[0].Number != 2 || flown <= 0 || flown+r.Flights[0].Duration > 0.85*1800+1 ||
		!strings.Contains(strings.Join(r.Warnings, ""), "the old plan expects") {
		t.Errorf("after %v s in the air: %+v", flown, r)
	}
	late := slices.Concat([]string{saved, "--now", "10:30"}, progress)
	if r := solved(t, append(late, "--endurance-left", "20m")...); r.Flights[0].Start != 5400 {
		t.Errorf("at 10:30 it starts %v s after 09:00", r.Flights[0].Start)
	}
	// By then the battery that the old plan expected is spent, and with no old plan it is not known.
	for _, args := range [][]string{late, slices.Concat([]string{"mission.xlsx"}, flying, progress)} {
		if status, _, said := run(t, append([]string{"solve"}, args...)...); status != BadInput ||
			!strings.Contains(said, "--endurance-left") {
			t.Errorf("status %d: %s", status, said)
		}
	}
}

func TestADayWithAnEndIsNotReplannedAtAnUnknownTime(t *testing.T) {
	t.Chdir(forms)
	day := []string{"mission.xlsx", "--speed", "20", "--start", "09:00", "--until", "18:00"}
	day = append(day, "--visited", solved(t, day...).Order[0])
	if status, _, said := run(t, append([]string{"solve"}, day...)...); status != BadInput ||
		!strings.Contains(said, "--now") {
		t.Errorf("status %d: %s", status, said)
	}
	if r := solved(t, append(day, "--now", "10:00")...); r.Flights[0].Start != 3600 {
		t.Errorf("at 10:00 it starts %v s after 09:00", r.Flights[0].Start)
	}
}
