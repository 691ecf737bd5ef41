package model

import (
	"slices"
	"strconv"
	"strings"
)

// Detail is what one more column of the targets' sheet says of a place, such
// as its ID, head count or contact.
type Detail struct{ Heading, Value string }

// Details are a place's details, in the order of their columns. They cannot be
// changed, compare by value with ==, and have no bearing on the plan. The zero
// value holds none.
type Details struct {
	// packed has each heading and value in turn, as its length in bytes, a colon and its text.
	packed string
}

// NewDetails keeps the details in order, without those whose value is empty.
func NewDetails(details ...Detail) Details {
	var packed strings.Builder
	for _, d := range details {
		if d.Value == "" {
			continue
		}
		for _, text := range []string{d.Heading, d.Value} {
			packed.WriteString(strconv.Itoa(len(text)) + ":" + text)
		}
	}
	return Details{packed.String()}
}

// List gives the details in a new slice, or nil if there are none.
func (d Details) List() []Detail {
	var list []Detail
	for rest := d.packed; rest != ""; {
		var detail Detail
		detail.Heading, rest = cutPacked(rest)
		detail.Value, rest = cutPacked(rest)
		list = append(list, detail)
	}
	return list
}

func cutPacked(packed string) (text, rest string) {
	digits, rest, _ := strings.Cut(packed, ":")
	length, _ := strconv.Atoi(digits) // only NewDetails writes them
	return rest[:length], rest[length:]
}

// SetDetails replaces a place's details.
func SetDetails(id ID, d Details) Edit {
	return editPlace("Change details", id, func(_ *Mission, p *Place) error { return assign(&p.Details, d) })
}

// SetPrinted chooses the details that documents print, by their headings.
func SetPrinted(headings ...string) Edit {
	return Edit{Name: "Choose the printed details", apply: func(m *Mission) error {
		if slices.Equal(headings, m.Printed) {
			return errUnchanged
		}
		m.Printed = slices.Clone(headings)
		return nil
	}}
}
