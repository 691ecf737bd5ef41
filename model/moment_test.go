package model

import (
	"testing"
	"time"
)

func TestMomentsAreReadAsPeopleWriteThem(t *testing.T) {
	for text, want := range map[string]string{
		"17:30": "17:30", " 5:30 PM": "17:30", "9am": "09:00", "07:05:30": "07:05:30", "24:00": "24:00",
		"3h": "3 h", "90 s": "1 min 30 s", "Sunset": "sunset", "DUSK": "dusk", "": "",
	} {
		if got, err := ParseMoment(text); err != nil || got.String() != want {
			t.Errorf("%q gives %q, %v", text, got, err)
		}
	}
	for _, text := range []string{"1400", "25", "17.30", "25:00", "-5m", "soon"} {
		if got, err := ParseMoment(text); err == nil {
			t.Errorf("%q gives %q", text, got)
		}
	}
}

func FuzzParseMoment(f *testing.F) {
	f.Add("17:30")
	f.Add("1h 30min")
	f.Fuzz(func(t *testing.T, text string) {
		first, err := ParseMoment(text)
		if err != nil {
			return
		}
		if again, err := ParseMoment(first.String()); err != nil || (again.Time-first.Time).Abs() > time.Second {
			t.Errorf("%q is written as %q, and read again as %q, %v", text, first, again, err)
		}
	})
}

func TestMomentsArePlacedOnTheDayOfTheStart(t *testing.T) {
	andorra := must(t, New(Geographic), PlaceBase(Position{X: 1.5212, Y: 42.5069}))
	andorra.Flying.Start = time.Date(2027, 3, 20, 15, 0, 0, 0, time.FixedZone("", 3600))
	// The sun's times are computed check values.
	for text, want := range map[string]string{
		"sunset": "4h05m44s", "dusk": "4h33m50s", "17:30": "2h30m", "14:00": "-1h", "02:00": "11h", "25m": "25m",
	} {
		moment, _ := ParseMoment(text)
		since, _ := time.ParseDuration(want)
		if got, err := andorra.Since(moment); err != nil || (got-since).Abs() > 3*time.Minute {
			t.Errorf("%s is after %v, %v", text, got, err)
		}
	}
	arctic := must(t, andorra, PlaceBase(Position{X: 15, Y: 78}))
	arctic.Flying.Start = arctic.Flying.Start.AddDate(0, 3, 0)
	if got, err := arctic.Since(Moment{Kind: Sunset}); err == nil {
		t.Errorf("the midnight sun sets after %v", got)
	}
}
