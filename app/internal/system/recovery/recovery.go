// Package recovery keeps a copy of unsaved work, and finds the copies that a
// crash left behind. Each running window has a folder of its own, and holds a
// lock in it that the system releases when the process dies.
package recovery

import (
	"bytes"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"sync"
	"time"

	"github.com/gofrs/flock"
	"github.com/natefinch/atomic"

	"sortie/model"
	"sortie/model/missionfile"
)

// The files of a folder.
const (
	lockFile    = "lock"
	missionFile = "mission" + missionfile.Extension
	originFile  = "origin.json"
)

// Origin is where a mission came from, and is saved to.
type Origin struct {
	From   string `json:"from"`
	Path   string `json:"path"`   // "" until it is saved
	Digest string `json:"digest"` // of the file at Path, as it was last read or written
}

// Draft is unsaved work.
type Draft struct {
	Mission model.Mission
	Origin
}

// Store writes one window's draft in the background.
type Store struct {
	folder string
	lock   *flock.Flock
	wanted chan *Draft // the draft to write next; nil is for no draft
	closed chan struct{}
	writer sync.WaitGroup
}

// Open makes a folder under root. failed is called, on another goroutine, when a draft cannot be written.
func Open(root string, failed func(error)) (*Store, error) {
	if err := os.MkdirAll(root, 0o700); err != nil {
		return nil, err
	}
	folder, err := os.MkdirTemp(root, "")
	if err != nil {
		return nil, err
	}
	s := &Store{
		folder: folder,
		lock:   flock.New(filepath.Join(folder, lockFile)),
		wanted: make(chan *Draft, 1),
		closed: make(chan struct{}),
	}
	if err := s.lock.Lock(); err != nil {
		return nil, err
	}
	s.writer.Go(func() {
		for draft := range s.wanted {
			started := time.Now()
			if err := s.write(draft); err != nil {
				failed(err)
			}
			select { // so that a large mission does not keep the disk and a core busy
			case <-time.After(max(500*time.Millisecond, 5*time.Since(started))):
			case <-s.closed:
			}
		}
	})
	return s, nil
}

// Keep replaces the draft, or with nil removes it. It does not wait, and is for one goroutine.
func (s *Store) Keep(d *Draft) {
	select {
	case <-s.wanted:
	default:
	}
	s.wanted <- d
}

func (s *Store) write(d *Draft) error {
	mission, origin := filepath.Join(s.folder, missionFile), filepath.Join(s.folder, originFile)
	var data []byte
	if d != nil {
		data, _ = json.Marshal(d.Origin) // of strings alone
	}
	// One mission must never be found beside the origin of another, and be saved over it.
	if old, _ := os.ReadFile(origin); !bytes.Equal(old, data) {
		if err := os.Remove(origin); err != nil && !errors.Is(err, os.ErrNotExist) {
			return err
		}
	}
	if d == nil {
		return os.RemoveAll(mission)
	}
	if err := missionfile.Save(mission, d.Mission); err != nil {
		return err
	}
	return atomic.WriteFile(origin, bytes.NewReader(data))
}

// Close waits until the last draft is written. A draft stays for the next start to find.
func (s *Store) Close() {
	close(s.closed)
	close(s.wanted)
	s.writer.Wait()
	left := Leftover{folder: s.folder, lock: s.lock}
	if _, err := os.Stat(filepath.Join(s.folder, missionFile)); err == nil {
		left.Release()
	} else {
		left.Discard()
	}
}

// Adopt makes a leftover this window's draft, with no moment at which it is on no disk.
func (s *Store) Adopt(l *Leftover) {
	_ = os.Remove(filepath.Join(s.folder, originFile)) // Keep writes the right one
	if atomic.ReplaceFile(l.File(), filepath.Join(s.folder, missionFile)) == nil {
		l.Discard()
	}
}
