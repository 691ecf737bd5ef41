package missionfile

import (
	"context"
	"encoding/hex"
	"math"
	"time"

	"sortie/model"
	"sortie/model/internal/fingerprint"
	"sortie/solver"
)

// sealOf ties a plan's claims, its proof and its bound, to its order and to the
// problem that they were shown for. It guards against edits, not against forgery.
func sealOf(m model.Mission, p model.Plan) string {
	positions := p.Positions()
	seal := fingerprint.Of(func(w *fingerprint.Writer) {
		w.Text("problem", m.Fingerprint())
		for _, place := range m.Places {
			w.Mark("place")
			w.Integer("stop", int64(positions[place.ID]))
		}
		for _, tour := range p.Tours {
			w.Mark("vehicle")
			for _, target := range tour.Targets {
				w.Integer("stop", int64(positions[target]))
			}
			for _, visited := range tour.Landings {
				w.Integer("landing", int64(visited+1))
			}
		}
		w.Flag("optimal", p.Optimal)
		w.Number("bound", p.Bound)
	})
	return hex.EncodeToString(seal[:16])
}

// The longest that opening a file waits for a claim to be shown again.
const (
	timeForProof = 3 * time.Second
	timeForBound = 500 * time.Millisecond
	// surelyQuick is the number of targets whose search needs no limit.
	surelyQuick = 12
)

// withCheckedClaims is for a plan with no seal, as formats before version 6 have.
// Nothing says what problem its proof and bound were for, so it keeps only as much
// of them as a new search shows. If that search refutes them, it is out of date.
func withCheckedClaims(ctx context.Context, m model.Mission, p model.Plan) model.Plan {
	if p.OutOfDate || !p.Optimal && math.IsInf(p.Bound, 1) {
		return p
	}
	m.Settings.Method, m.Settings.Generations, m.Settings.Threads = solver.Auto, 0, 0
	switch {
	case len(p.Stops) <= surelyQuick && p.Tours == nil:
		m.Settings.Time = 0
	case p.Optimal:
		m.Settings.Time = timeForProof
	default:
		m.Settings.Time = timeForBound
	}
	if p.Optimal {
		p.Bound = p.Objective
	}
	fresh, err := m.Solve(ctx, nil)
	rounding := 1e-10 * (p.Cost + p.Gamma*p.Utility)
	switch {
	case err != nil || fresh.Objective > p.Bound+rounding:
		p.OutOfDate = true
		p.Optimal = false
		p.Bound = math.Inf(1)
	case fresh.Bound > p.Bound+rounding:
		if p.Optimal {
			p.Stopped = solver.Settled
			p.Warnings = append(p.Warnings,
				"the proof is from an earlier release, and was not repeated in time; solve again to prove it")
		}
		p.Optimal = false
		p.Bound = fresh.Bound
	}
	return p
}
