package aircraft

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sortie/model"
)

const longestName = 60

// All lists the planner's aircraft and then the generic ones. If the saved ones cannot
// be read, the generic ones come with the error.
func All() ([]model.Aircraft, error) {
	saved, err := readSaved()
	return append(saved, Generic()...), err
}

// Find looks an aircraft up by its name, in any letter case.
func Find(name string) (model.Aircraft, error) {
	all, err := All()
	if i := slices.IndexFunc(all, named(name)); i >= 0 {
		return all[i], nil
	} else if err != nil {
		return model.Aircraft{}, err
	}
	var names []string
	for _, a := range all {
		names = append(names, "“"+a.Name+"”")
	}
	return model.Aircraft{}, fmt.Errorf("there is no such aircraft; choose one of %s", strings.Join(names, ", "))
}

// IsSaved reports whether the planner has saved an aircraft of that name.
func IsSaved(name string) bool {
	saved, _ := readSaved() // whoever changes the file is told that it is damaged
	return slices.ContainsFunc(saved, named(name))
}

// Save adds an aircraft, or replaces the one of its name. A damaged file is reported, and left as it is.
func Save(a model.Aircraft) error {
	if err := check(a); err != nil {
		return err
	}
	return changeSaved(func(saved []model.Aircraft) []model.Aircraft {
		saved = append(slices.DeleteFunc(saved, named(a.Name)), a)
		slices.SortFunc(saved, func(a, b model.Aircraft) int {
			return strings.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name))
		})
		return saved
	})
}

// Delete removes a saved aircraft. Missions keep their copies of its figures.
func Delete(name string) error {
	return changeSaved(func(saved []model.Aircraft) []model.Aircraft { return slices.DeleteFunc(saved, named(name)) })
}

func named(name string) func(model.Aircraft) bool {
	return func(a model.Aircraft) bool { return strings.EqualFold(a.Name, strings.TrimSpace(name)) }
}

func check(a model.Aircraft) error {
	switch {
	case a.Name == "" || a.Name != strings.TrimSpace(a.Name) || strings.ContainsFunc(a.Name, unicode.IsControl):
		return errors.New("an aircraft needs a name, on one line and with no space at its ends")
	case utf8.RuneCountInString(a.Name) > longestName:
		return fmt.Errorf("an aircraft's name has at most %d characters", longestName)
	case slices.ContainsFunc(Generic(), named(a.Name)):
		return errors.New("a generic aircraft has that name; choose another")
	}
	return a.Check()
}
