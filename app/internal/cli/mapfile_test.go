package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"sortie/app/internal/drawing/pmtiles/pmtilestest"
)

func TestMapFlag(t *testing.T) {
	t.Chdir(t.TempDir())
	region := pmtilestest.Archive{Tiles: map[uint64][]byte{0: {}}, Type: 1, Gzip: true}.Bytes()
	for name, content := range map[string][]byte{
		"sites.csv":      []byte("Name,Latitude,Longitude\nBase,46.5,6.6\nDam,46.6,6.7\n"),
		"region.pmtiles": region,
		"half.pmtiles":   region[:len(region)-1],
	} {
		if err := os.WriteFile(name, content, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	status, _, complaints := run(t, "solve", "--targets", "sites.csv", "--map", "half.pmtiles")
	if status != BadInput || !strings.Contains(complaints, "half.pmtiles is damaged") {
		t.Errorf("status %d and %q", status, complaints)
	}

	solved(t, "--targets", "sites.csv", "--map", "region.pmtiles", "--out", "saved.sortie")
	mission, err := filepath.Abs("saved.sortie")
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	if warnings := solved(t, mission, "--endurance", "9h", "--out", "map.png").Warnings; len(warnings) > 0 {
		t.Errorf("from another folder: %q", warnings)
	}
}
