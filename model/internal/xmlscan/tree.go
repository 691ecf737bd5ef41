package xmlscan

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"
)

// The limits of a tree.
const (
	mostElements = 4_000_000 // that are held at once
	deepest      = 200
)

// Element is a node of a document. A nil Element is empty, so that searches can be chained.
type Element struct {
	Name     string // in lower case, without a prefix; "" for text
	Parent   *Element
	Children []*Element
	data     []byte // its attributes, or the text
}

// Tree reads a document. closed is told of each element at its end, and
// reports whether it has finished with it, so that a long document is never held whole. It may be nil.
func Tree(ctx context.Context, r io.Reader, closed func(*Element) (bool, error)) (*Element, error) {
	root := &Element{}
	open, held := root, 0
	var heldBefore []int // each open element
	err := Scan(ctx, r, func(t *Tag) error {
		if len(t.Raw) > 0 {
			open.Children = append(open.Children, &Element{data: bytes.Clone(t.Raw)})
			held++
		}
		if !t.Closing {
			e := &Element{Name: strings.ToLower(string(t.Name)), Parent: open, data: bytes.Clone(t.Attrs)}
			open.Children = append(open.Children, e)
			heldBefore = append(heldBefore, held)
			open = e
			held++
			if held > mostElements || len(heldBefore) > deepest {
				return fmt.Errorf("the file has more than the limit of %d XML elements, or of %d levels",
					mostElements, deepest)
			}
			return nil
		}
		if open == root || !bytes.EqualFold(t.Name, []byte(open.Name)) {
			return ErrMalformed
		}
		e, before := open, heldBefore[len(heldBefore)-1]
		open, heldBefore = e.Parent, heldBefore[:len(heldBefore)-1]
		if closed == nil {
			return nil
		}
		isFinished, err := closed(e)
		if isFinished {
			open.Children, held = open.Children[:len(open.Children)-1], before
		}
		return err
	})
	return root, err
}

// Attr is an attribute's value, or "".
func (e *Element) Attr(name string) string {
	if e == nil || e.Name == "" {
		return ""
	}
	return (&Tag{Attrs: e.data}).Text(name)
}

// Is reports whether an attribute is true.
func (e *Element) Is(name string) bool { return e.Attr(name) == "1" || e.Attr(name) == "true" }

// Child is the first with a name, or nil.
func (e *Element) Child(name string) *Element {
	if e == nil {
		return nil
	}
	if i := slices.IndexFunc(e.Children, func(c *Element) bool { return c.Name == name }); i >= 0 {
		return e.Children[i]
	}
	return nil
}

// All lists the outermost elements within this one that have one of some names.
func (e *Element) All(names ...string) (found []*Element) {
	if e == nil {
		return nil
	}
	for _, c := range e.Children {
		if slices.Contains(names, c.Name) {
			found = append(found, c)
		} else {
			found = append(found, c.All(names...)...)
		}
	}
	return found
}

// IsWithin reports whether an element of a name is round this one.
func (e *Element) IsWithin(name string) bool {
	return e.Parent != nil && (e.Parent.Name == name || e.Parent.IsWithin(name))
}

// Text is all the text within the element.
func (e *Element) Text() string {
	if e == nil {
		return ""
	} else if e.Name == "" && e.Children == nil {
		return Unescape(e.data)
	}
	var text strings.Builder
	for _, c := range e.Children {
		text.WriteString(c.Text())
	}
	return text.String()
}
