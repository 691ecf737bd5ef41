package missionfile

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/safefile"
)

// withPaths changes the path of each file that a mission names. That never makes its plan out of date.
func withPaths(m model.Mission, change func(path string) string) model.Mission {
	if m.Backdrop.Path != "" {
		m.Backdrop.Path = change(m.Backdrop.Path)
	}
	m.Terrain.Files = slices.Clone(m.Terrain.Files)
	for i, path := range m.Terrain.Files {
		m.Terrain.Files[i] = change(path)
	}
	return m
}

// relativeTo names the files in or under a folder from there, so that the folder can be copied.
func relativeTo(folder string, m model.Mission) model.Mission {
	folder, _ = filepath.Abs(folder) // without it, the paths stay whole
	return withPaths(m, func(path string) string {
		if relative, err := filepath.Rel(folder, path); err == nil && filepath.IsLocal(relative) {
			return filepath.ToSlash(relative)
		}
		return path
	})
}

// Relink gives whole paths to the files of a mission that was read from a folder. One that
// is not where the mission says is looked for beside the mission, by its name.
func Relink(folder string, m model.Mission) model.Mission {
	folder, _ = filepath.Abs(folder) // without it, they are looked for in the working folder
	return withPaths(m, func(path string) string {
		said, beside := filepath.FromSlash(path), filepath.Join(folder, nameOfFile(path))
		if filepath.IsLocal(said) {
			said = filepath.Join(folder, said)
		}
		if !exists(said) && exists(beside) {
			return beside
		}
		return said
	})
}

// nameOfFile takes a path from any system.
func nameOfFile(path string) string { return path[strings.LastIndexAny(path, `/\`)+1:] }

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// Gather saves a mission in a folder, with a copy of each file that it names. It replaces nothing that differs.
func Gather(folder string, m model.Mission) (path string, err error) {
	name := strings.Map(func(r rune) rune {
		if strings.ContainsRune(`<>:"/\|?*`, r) {
			return '-'
		}
		return r
	}, cmp.Or(m.Title, "mission"))
	path = filepath.Join(folder, name+Extension)
	for number := 2; exists(path); number++ {
		path = filepath.Join(folder, fmt.Sprintf("%s %d%s", name, number, Extension))
	}
	err = os.MkdirAll(folder, 0o777)
	m = withPaths(m, func(from string) string {
		to, _ := filepath.Abs(filepath.Join(folder, nameOfFile(from)))
		if err == nil {
			err = copyFile(from, to)
		}
		return to
	})
	if err != nil {
		return "", err
	}
	return path, Save(path, m)
}

func copyFile(from, to string) error {
	data, err := os.ReadFile(from)
	if err != nil {
		return err
	}
	switch there, err := os.ReadFile(to); {
	case err != nil:
		return safefile.Write(to, data)
	case !bytes.Equal(there, data):
		return fmt.Errorf("%s is there already, and is another file; choose an empty folder", to)
	}
	return nil
}
