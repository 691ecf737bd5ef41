package tiles

import (
	"net/http"
	"strconv"
	"time"
)

// pause is the fault of a tile whose server has asked to be left alone for a while.
type pause struct{ until time.Time }

func (pause) Error() string { return "the server asked for a pause" }

// notice tells the planner, with the time rounded up to a minute.
func (p pause) notice(now time.Time) string {
	layout := "15:04"
	if p.until.Sub(now) > 12*time.Hour {
		layout = "2 Jan 15:04"
	}
	end := p.until.Add(time.Minute - time.Nanosecond).In(now.Location())
	return "The map server asked for a pause. New tiles will load from " + end.Format(layout) + "."
}

// A server's pause is kept beside its tiles, so that it outlasts the layer and the program.
func pauseKey(host string) string { return "pause of " + host }

// pauseOf gives the end of the server's last pause.
func (o *online) pauseOf(host string) time.Time {
	o.mu.Lock()
	defer o.mu.Unlock()
	if kept, ok := o.cache.get(pauseKey(host)); ok && kept.expires.After(o.pausedUntil) {
		o.pausedUntil = kept.expires
	}
	return o.pausedUntil
}

// notePause gives the end of the pause that a response asks for, or the zero time.
func (o *online) notePause(host string, r *http.Response) time.Time {
	o.mu.Lock()
	defer o.mu.Unlock()
	now := o.now()
	wait := askedWait(r.Header, now)
	busy := r.StatusCode == http.StatusTooManyRequests || r.StatusCode == http.StatusServiceUnavailable
	switch {
	case r.StatusCode < http.StatusBadRequest:
		o.backOff = 0
		return time.Time{}
	case !busy && wait <= 0:
		return time.Time{}
	case wait <= 0 && !now.Before(o.pausedUntil):
		o.backOff = min(max(time.Minute, 2*o.backOff), time.Hour)
		wait = o.backOff
	}
	if until := now.Add(wait); until.After(o.pausedUntil) {
		o.pausedUntil = until
		o.cache.put(pauseKey(host), cached{expires: until})
	}
	return o.pausedUntil
}

// askedWait reads Retry-After, which is in seconds or a date. More than a week is taken for a mistake, and cut.
func askedWait(h http.Header, now time.Time) time.Duration {
	const longest = 7 * 24 * time.Hour
	if seconds, err := strconv.ParseFloat(h.Get("Retry-After"), 64); err == nil && seconds > 0 {
		return time.Duration(min(seconds, longest.Seconds()) * float64(time.Second))
	}
	return min(timeUntil(h.Get("Retry-After"), h, now), longest)
}
