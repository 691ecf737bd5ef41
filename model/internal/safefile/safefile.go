// Package safefile writes a file so that it is always whole: the old one, or the new.
package safefile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"syscall"
	"time"

	"github.com/natefinch/atomic"
)

// Write replaces or creates a file. Its error names the file and says what to do.
func Write(path string, data []byte) error {
	if err := write(path, data); err != nil {
		return fmt.Errorf("%s was not written: %s", path, explain(err))
	}
	return nil
}

var (
	errFolder   = errors.New("a folder or a device has that name")
	errReadOnly = errors.New("the file is read-only; choose another name")
	errLocked   = errors.New("another program, such as Excel, has the file open; " +
		"close it there, or choose another name")
)

func write(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	switch {
	case err != nil:
	case !old.Mode().IsRegular():
		return errFolder
	case old.Mode().Perm()&0o200 == 0:
		return errReadOnly
	}
	// The draft is made here, as atomic.WriteFile would leave a new file
	// readable by its owner alone.
	draftPath := temporaryIn(filepath.Dir(path))
	draft, err := os.OpenFile(draftPath, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(draft.Name()) }() // gone already, if all went well
	if old != nil {
		_ = draft.Chmod(old.Mode().Perm()) // memory sticks have no modes
	}
	_, err = draft.Write(data)
	if err = errors.Join(err, draft.Sync(), draft.Close()); err != nil {
		return err
	}
	if err = atomic.ReplaceFile(draft.Name(), path); err != nil && old != nil && runtime.GOOS == "windows" {
		return errLocked
	}
	return err
}

// TempFolder makes a private folder, for the caller to remove.
func TempFolder() (string, error) {
	folder := temporaryIn(os.TempDir())
	return folder, os.Mkdir(folder, 0o700)
}

var temporaryName = regexp.MustCompile(`^\.sortie-[A-Z2-7]{10}\.tmp$`)

// temporaryIn gives a new path in a folder, and clears away what a crash or a power cut has left there.
func temporaryIn(folder string) string {
	const stale = time.Hour          // longer than any other window takes to write a file
	entries, _ := os.ReadDir(folder) // writing reports a folder that is not there
	for _, entry := range entries {
		if !temporaryName.MatchString(entry.Name()) {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > stale {
			_ = os.RemoveAll(filepath.Join(folder, entry.Name())) // or else the next time
		}
	}
	return filepath.Join(folder, ".sortie-"+rand.Text()[:10]+".tmp")
}

func explain(err error) string {
	const windowsDiskFull = syscall.Errno(112)
	isFullOnWindows := runtime.GOOS == "windows" && errors.Is(err, windowsDiskFull)
	switch {
	case errors.Is(err, syscall.ENOSPC), errors.Is(err, syscall.EDQUOT), isFullOnWindows:
		return "the disk is full; free some space, or choose another disk"
	case errors.Is(err, fs.ErrPermission), errors.Is(err, syscall.EROFS):
		return "the folder is read-only; choose another"
	case errors.Is(err, fs.ErrNotExist), errors.Is(err, syscall.ENOTDIR):
		return "its folder does not exist"
	}
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return cause.Err.Error()
	}
	return strings.TrimSpace(err.Error())
}
