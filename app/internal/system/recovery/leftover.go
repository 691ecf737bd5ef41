package recovery

import (
	"context"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"

	"sortie/model/missionfile"
)

// Leftover is the draft of a window that is gone. No other window finds it until it is released.
type Leftover struct {
	Draft
	Written time.Time
	// Err says why the draft cannot be read, if it cannot.
	Err error

	folder string
	lock   *flock.Flock
}

// Newest returns the latest leftover under root, or nil.
func Newest(ctx context.Context, root string) (newest *Leftover) {
	folders, _ := os.ReadDir(root) // then there are none
	for _, entry := range folders {
		l := &Leftover{folder: filepath.Join(root, entry.Name())}
		l.lock = flock.New(filepath.Join(l.folder, lockFile), flock.SetFlag(os.O_RDWR))
		if dead, _ := l.lock.TryLock(); !dead {
			continue
		}
		info, err := os.Stat(l.File())
		if errors.Is(err, os.ErrNotExist) {
			l.Discard()
			continue
		}
		if err == nil && (newest == nil || info.ModTime().After(newest.Written)) {
			l.Written = info.ModTime()
			newest, l = l, newest
		}
		if l != nil {
			l.Release()
		}
	}
	if newest != nil {
		newest.read(ctx)
	}
	return newest
}

// File is where the draft is.
func (l *Leftover) File() string { return filepath.Join(l.folder, missionFile) }

func (l *Leftover) read(ctx context.Context) {
	origin, err := os.ReadFile(filepath.Join(l.folder, originFile))
	if err != nil || json.Unmarshal(origin, &l.Origin) != nil {
		l.Origin = Origin{} // it is then recovered as a new mission
	}
	data, err := os.ReadFile(l.File())
	l.Err = err
	if err == nil {
		l.Mission, l.Err = missionfile.Decode(ctx, data)
	}
}

// Release leaves the draft for a later start.
func (l *Leftover) Release() { _ = l.lock.Close() } // the end of the process releases it too

// Discard deletes the draft. If that fails, it is only offered again.
func (l *Leftover) Discard() {
	_ = os.Remove(l.File())
	l.Release()
	_ = os.RemoveAll(l.folder)
}
