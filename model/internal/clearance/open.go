package clearance

import (
	"context"
	"fmt"
	"os"
	"sync"

	"sortie/model/terrain"
)

// latest is the ground that was opened last. A plan is checked after every edit, nearly always on the same files.
var latest struct {
	sync.Mutex
	stamp  string
	ground *terrain.Ground
}

// Open is terrain.Open, but does not read files again that have not changed.
func Open(ctx context.Context, files []string) (*terrain.Ground, error) {
	stamp := stampOf(files)
	latest.Lock()
	ground, current := latest.ground, latest.stamp == stamp
	latest.Unlock()
	if ground != nil && current && ground.Err() == nil {
		return ground, nil
	}
	ground, err := terrain.Open(ctx, files...)
	if err != nil {
		return nil, err
	}
	latest.Lock()
	defer latest.Unlock()
	latest.stamp = stamp
	latest.ground = ground
	return ground, nil
}

// stampOf changes when a file is replaced, changed or removed.
func stampOf(files []string) (stamp string) {
	for _, file := range files {
		stamp += fmt.Sprintf("%q\n", file)
		if info, err := os.Stat(file); err == nil {
			stamp += fmt.Sprintln(info.Size(), info.ModTime().UnixNano())
		}
	}
	return stamp
}
