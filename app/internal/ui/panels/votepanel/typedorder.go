package votepanel

import (
	"fmt"
	"slices"
	"strings"

	"sortie/app/internal/drawing/gazetteer"
	"sortie/model"
)

// typedOrder gives the targets that a text names, parted by commas, and the rest as they were.
// With an error, it still gives the order up to the fault.
func typedOrder(targets []model.Place, text string) (order, rest []model.Place, err error) {
	rest = slices.Clone(targets)
	for part := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(",;，、،", r) }) {
		part = strings.TrimSpace(part)
		if part == "" {
			continue
		}
		target, err := targetMeant(targets, part)
		i := slices.IndexFunc(rest, func(p model.Place) bool { return p.ID == target.ID })
		if err == nil && i < 0 {
			err = fmt.Errorf("“%s” is named twice", target.Name)
		}
		if err != nil {
			return order, rest, err
		}
		order = append(order, target)
		rest = slices.Delete(rest, i, i+1)
	}
	return order, rest, nil
}

// targetMeant takes a whole name, else whole words of one, else the start of a word, else any part.
// It never chooses between two that match equally well.
func targetMeant(targets []model.Place, typed string) (model.Place, error) {
	key := gazetteer.Key(typed)
	for _, matches := range []func(name string) bool{
		func(name string) bool { return name == key },
		func(name string) bool { return strings.Contains(" "+name+" ", " "+key+" ") },
		func(name string) bool { return strings.Contains(" "+name, " "+key) },
		func(name string) bool { return strings.Contains(name, key) },
	} {
		found := slices.DeleteFunc(slices.Clone(targets), func(p model.Place) bool {
			return key == "" || !matches(gazetteer.Key(p.Name))
		})
		if len(found) == 1 {
			return found[0], nil
		} else if len(found) > 1 {
			return model.Place{}, fmt.Errorf("“%s” may be “%s” or “%s”; type more of it",
				typed, found[0].Name, found[1].Name)
		}
	}
	return model.Place{}, fmt.Errorf("no target has “%s” in its name", typed)
}
