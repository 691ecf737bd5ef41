package model

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Rules are what a plan must do, whatever the votes. A rule about a place that
// is left out has no effect, but still links the rules on both its sides. One about a
// target that is ticked off is over.
type Rules struct {
	Before [][2]ID // the first of each pair before the second
	// First is the first stop of the vehicle that can get there soonest, and Last the last stop of its vehicle.
	First, Last ID
	// The route ends at the base, unless at Finish, which is then no target, or
	// with Open at its last target.
	Finish ID
	Open   bool
}

// SetRules replaces the rules, unless they contradict each other.
func SetRules(r Rules) Edit {
	return Edit{Name: "Change rules", apply: func(m *Mission) error {
		old := m.Rules
		if r.Finish == m.Base {
			r.Finish = 0
		}
		r.Before = slices.Clone(r.Before)
		for i := len(r.Before) - 1; i >= 0; i-- {
			if slices.Index(r.Before, r.Before[i]) < i {
				r.Before = slices.Delete(r.Before, i, i+1)
			}
		}
		if r.equal(old) {
			return errUnchanged
		}
		m.Rules = r
		return m.checkRules()
	}}
}

func (r Rules) equal(o Rules) bool {
	return slices.Equal(r.Before, o.Before) &&
		r.First == o.First && r.Last == o.Last && r.Finish == o.Finish && r.Open == o.Open
}

func (m Mission) checkRules() error {
	r := m.Rules
	named := []ID{r.First, r.Last}
	for _, pair := range r.Before {
		named = append(named, pair[:]...)
		if pair[0] == 0 || pair[1] == 0 {
			return errors.New("a rule needs two targets")
		}
	}
	for _, id := range append(named, r.Finish) {
		if id != 0 && m.indexOf(id) < 0 {
			return errors.New("a rule names a place that is not in the mission")
		}
	}
	for _, end := range named {
		if end != 0 && (m.IsBase(end) || end == r.Finish) {
			return fmt.Errorf("“%s” is where the route starts or ends, so it can have no order rule", m.NameOf(end))
		}
	}
	if r.Open && r.Finish != 0 {
		return errors.New("the route cannot end both at a place and at its last target")
	}
	return m.Contradiction()
}

// Contradiction names a circle of rules, if there is one.
func (m Mission) Contradiction() error {
	r, later := m.OpenRules(), map[ID][]ID{}
	for _, pair := range r.Before {
		later[pair[0]] = append(later[pair[0]], pair[1])
		switch a, b := m.NameOf(pair[0]), m.NameOf(pair[1]); {
		case pair[1] == r.First:
			return fmt.Errorf("the rules contradict each other: “%s” is first, but “%s” must be before it", b, a)
		case pair[0] == r.Last:
			return fmt.Errorf("the rules contradict each other: “%s” is last, but must be before “%s”", a, b)
		}
	}
	if r.First != 0 && r.First == r.Last && len(m.Targets()) > 1 {
		return fmt.Errorf("the rules contradict each other: “%s” cannot be both first and last", m.NameOf(r.First))
	}
	cleared := map[ID]bool{}
	var walk func(path []ID) error
	walk = func(path []ID) error {
		at := path[len(path)-1]
		if start := slices.Index(path, at); start < len(path)-1 {
			var circle []string
			for _, id := range path[start:] {
				circle = append(circle, "“"+m.NameOf(id)+"”")
			}
			return errors.New("the rules contradict each other: " + strings.Join(circle, " before "))
		}
		for i := 0; i < len(later[at]) && !cleared[at]; i++ {
			if err := walk(append(path, later[at][i])); err != nil {
				return err
			}
		}
		cleared[at] = true
		return nil
	}
	for _, pair := range r.Before {
		if err := walk([]ID{pair[0]}); err != nil {
			return err
		}
	}
	return nil
}

// OpenRules drops the rules about targets that are ticked off, which nothing can change any more.
func (m Mission) OpenRules() Rules {
	var visited []ID
	for _, p := range m.Places {
		if p.Visited && p.ID != m.Rules.Finish {
			visited = append(visited, p.ID)
		}
	}
	return m.Rules.without(visited...)
}

// without drops the rules about some places.
func (r Rules) without(ids ...ID) Rules {
	r.Before = slices.DeleteFunc(slices.Clone(r.Before), func(pair [2]ID) bool {
		return slices.Contains(ids, pair[0]) || slices.Contains(ids, pair[1])
	})
	for _, id := range []*ID{&r.First, &r.Last, &r.Finish} {
		if slices.Contains(ids, *id) {
			*id = 0
		}
	}
	return r
}

// withoutOrderOf drops the order rules about a place, which may stay the finish.
func (r Rules) withoutOrderOf(id ID) Rules {
	finish := r.Finish
	r = r.without(id)
	r.Finish = finish
	return r
}
