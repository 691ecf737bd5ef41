package safefile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"
)

func TestAFailedWriteLeavesTheOldFile(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "plan.csv")
	if err := Write(path, []byte("old")); err != nil || os.Chmod(path, 0o444) != nil {
		t.Fatal(err)
	}
	causes := map[string]string{
		path: "read-only", folder: "a folder", filepath.Join(path, "x"): "folder does not exist",
	}
	for target, want := range causes {
		err := Write(target, []byte("new"))
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), target) {
			t.Errorf("%s: %v, want %q", target, err, want)
		}
	}
	data, _ := os.ReadFile(path)
	if left, _ := os.ReadDir(folder); string(data) != "old" || len(left) != 1 {
		t.Errorf("the folder has %v, and the file %q", left, data)
	}
}

func TestFaultsOfTheDiskAreExplained(t *testing.T) {
	for cause, want := range map[syscall.Errno]string{
		syscall.ENOSPC: "disk is full", syscall.EACCES: "folder is read-only", syscall.EROFS: "folder is read-only",
	} {
		if got := explain(&fs.PathError{Op: "write", Path: "draft", Err: cause}); !strings.Contains(got, want) {
			t.Errorf("%v: %s", cause, got)
		}
	}
}

func TestOnlyOurOwnStaleDraftsAreClearedAway(t *testing.T) {
	t.Chdir(t.TempDir())
	const stale, fresh, foreign = ".sortie-AAAAAAAAAA.tmp", ".sortie-BBBBBBBBBB.tmp", ".sortie-notes.tmp"
	for name, age := range map[string]time.Duration{stale: 2 * time.Hour, fresh: time.Minute, foreign: 99 * time.Hour} {
		written := time.Now().Add(-age)
		if err := errors.Join(os.WriteFile(name, nil, 0o600), os.Chtimes(name, written, written)); err != nil {
			t.Fatal(err)
		}
	}
	err := Write("plan.csv", nil)
	if left, _ := filepath.Glob("*"); err != nil || !slices.Equal(left, []string{fresh, foreign, "plan.csv"}) {
		t.Errorf("%v are left, with %v", left, err)
	}
}
