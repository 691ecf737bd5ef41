package findings_test

import (
	"testing"
	"time"

	"sortie/model"
	"sortie/model/internal/missiontest"
)

// In Andorra on 21 December, civil twilight ends at about 16:55 UTC. The flights take 8 minutes.
func TestAFlightInTheDarkIsPointedOut(t *testing.T) {
	for clock, isDark := range map[time.Duration]bool{
		5 * time.Hour: true, 12 * time.Hour: false,
		16*time.Hour + 40*time.Minute: false, 16*time.Hour + 53*time.Minute: true,
	} {
		start := time.Date(2026, 12, 21, 0, 0, 0, 0, time.UTC).Add(clock)
		m := crossing(t, model.ChangeFlying(func(f *model.Flying) { f.Start = start }))
		if hasFinding(m, "in the dark") != isDark {
			t.Errorf("at %v: %q", clock, findingsOf(m))
		}
	}
}

func TestAVehicleThatCannotBeDownInTimeIsPointedOut(t *testing.T) {
	aloft := model.State{Located: true, At: model.Position{X: 1.5, Y: 42.7}, Left: 50 * time.Minute}
	end, err := model.ParseMoment("15m")
	if err != nil {
		t.Fatal(err)
	}
	m := missiontest.Must(t, crossing(t), model.SetState(1, aloft),
		model.ChangeFlying(func(f *model.Flying) { f.End = end }))
	m = missiontest.Solved(t, m)
	if !hasFinding(m, "after its end") {
		t.Errorf("got %q", findingsOf(m))
	}
}
