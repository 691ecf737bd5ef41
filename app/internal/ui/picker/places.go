package picker

import (
	"os"
	"path/filepath"
	"runtime"
)

type place struct{ name, path string }

// usualPlaces are the planner's own folders, and drives and memory sticks.
func usualPlaces() (places []place) {
	home, _ := os.UserHomeDir()
	candidates := []place{{"Home", home}}
	for _, name := range []string{"Desktop", "Documents", "Downloads"} {
		candidates = append(candidates, place{name, filepath.Join(home, name)})
	}
	for _, pattern := range []string{"/media/*/*", "/run/media/*/*", "/Volumes/*"} {
		mounted, _ := filepath.Glob(pattern)
		for _, path := range mounted {
			candidates = append(candidates, place{filepath.Base(path), path})
		}
	}
	for drive := 'C'; drive <= 'Z' && runtime.GOOS == "windows"; drive++ {
		candidates = append(candidates, place{string(drive) + ":", string(drive) + `:\`})
	}
	for _, p := range candidates {
		if isFolder(p.path) {
			places = append(places, p)
		}
	}
	return places
}
