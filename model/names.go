package model

import (
	"errors"
	"fmt"
	"strings"

	"sortie/model/internal/names"
)

const longestName = 200

// Find returns the place with this name, whatever its letter case, spacing and
// Unicode form.
func (m Mission) Find(name string) (Place, error) {
	key := names.Key(name)
	all := make([]string, len(m.Places))
	for i, p := range m.Places {
		if names.Key(p.Name) == key {
			return p, nil
		}
		all[i] = p.Name
	}
	if near := names.NewIndex(all).Nearest(name); near >= 0 {
		return Place{}, fmt.Errorf("no place is named “%s”; did you mean “%s”?", name, all[near])
	}
	return Place{}, fmt.Errorf("no place is named “%s”", name)
}

// NameOf is a place's name, or "" if there is no such place.
func (m Mission) NameOf(id ID) string {
	p, _ := m.Place(id)
	return p.Name
}

// cleanName puts a name on one line, and refuses one that cannot be shown.
func cleanName(name string) (string, error) {
	name = names.Tidy(name)
	if name == "" {
		return "", errors.New("a name cannot be empty")
	}
	if letters := []rune(name); len(letters) > longestName {
		start := strings.TrimSpace(string(letters[:30]))
		return "", fmt.Errorf("the name “%s…” is longer than %d characters", start, longestName)
	}
	return name, nil
}

func (m Mission) takenNames() names.Set {
	taken := names.Set{}
	for _, p := range m.Places {
		taken.Add(p.Name)
	}
	return taken
}

// SplitNames cuts a typed list at its commas, or at its semicolons or line ends if it has any.
func SplitNames(list string) (all []string) {
	separators := ","
	if strings.ContainsAny(list, ";\n") {
		separators = ";\n"
	}
	for name := range strings.FieldsFuncSeq(list, func(r rune) bool { return strings.ContainsRune(separators, r) }) {
		if name := names.Tidy(name); name != "" {
			all = append(all, name)
		}
	}
	return all
}
