package cli

import (
	"path/filepath"
	"strings"
)

// missionName heads the exports of a mission that has no title. It is that of the file that its targets came from.
func (r *request) missionName() string {
	for _, path := range append([]string{r.read.mission}, r.targets...) {
		if path != "" {
			return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
		}
	}
	return ""
}
