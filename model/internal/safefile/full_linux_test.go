package safefile

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

// A limit on the size of files fails a write halfway, as a full disk does.
func TestAWriteThatStopsHalfwayLeavesTheOldFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "plan.csv")
	var usual syscall.Rlimit
	if Write(path, []byte("old")) != nil || syscall.Getrlimit(syscall.RLIMIT_FSIZE, &usual) != nil ||
		syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 20, Max: usual.Max}) != nil {
		t.Fatal("cannot set the test up")
	}
	failure := Write(path, make([]byte, 2<<20))
	if err := syscall.Setrlimit(syscall.RLIMIT_FSIZE, &usual); err != nil {
		t.Fatal(err)
	}
	data, _ := os.ReadFile(path)
	if left, _ := os.ReadDir(filepath.Dir(path)); failure == nil || string(data) != "old" || len(left) != 1 {
		t.Errorf("%v; the folder has %v, and the file %d bytes", failure, left, len(data))
	}
}
