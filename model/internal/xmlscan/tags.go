// Package xmlscan reads the XML of workbooks and maps, tag by tag or as a tree. It stands in for encoding/xml
// as it does not allocate for each tag, which a sheet with millions of empty formatted cells needs.
package xmlscan

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"html"
	"io"
)

// ErrMalformed is wrapped by the error for a document that is not XML.
var ErrMalformed = errors.New("the file is not well-formed XML, or is cut short")

// longestToken is in bytes. It holds the outline of a country.
const longestToken = 50 << 20

// Tag is where a scan has come to. Its slices last until the next tag.
type Tag struct {
	Name    []byte // without a namespace prefix
	Closing bool   // <a/> is visited twice, as <a> and </a>
	Attrs   []byte
	Raw     []byte // the text between the tag before and this one, still escaped

	in    *bufio.Reader
	tag   []byte
	lines int
}

// Scan visits each tag, and fails if the document is cut short.
func Scan(ctx context.Context, r io.Reader, visit func(*Tag) error) error {
	t := &Tag{in: bufio.NewReaderSize(r, 1<<16)}
	err := t.scan(ctx, visit)
	if errors.Is(err, ErrMalformed) {
		return fmt.Errorf("line %d: %w", t.lines+1, err)
	}
	return err
}

func (t *Tag) scan(ctx context.Context, visit func(*Tag) error) error {
	for depth, count := 0, 0; ; count++ {
		if count&0xffff == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		empty, err := t.next()
		if errors.Is(err, io.EOF) && depth == 0 && count > 0 {
			return nil
		} else if err != nil {
			return ErrMalformed
		}
		if err := visit(t); err != nil {
			return err
		}
		switch {
		case empty:
			t.Closing = true
			t.Raw = t.Raw[:0]
			if err := visit(t); err != nil {
				return err
			}
		case t.Closing:
			depth--
		default:
			depth++
		}
	}
}

// Opens reports whether the tag starts an element of a name.
func (t *Tag) Opens(name string) bool { return !t.Closing && string(t.Name) == name }

// Closes reports whether it ends one.
func (t *Tag) Closes(name string) bool { return t.Closing && string(t.Name) == name }

func (t *Tag) next() (empty bool, err error) {
	t.Raw = t.Raw[:0]
	for {
		if t.Raw, err = t.appendThrough(t.Raw, '<'); err != nil {
			return false, err
		}
		t.Raw = t.Raw[:len(t.Raw)-1]
		t.tag = t.tag[:0]
		for len(t.tag) == 0 || !isWholeTag(t.tag) {
			if t.tag, err = t.appendThrough(t.tag, '>'); err != nil {
				return false, ErrMalformed
			}
		}
		if text, ok := bytes.CutPrefix(t.tag, []byte("![CDATA[")); ok {
			t.Raw = append(t.Raw, html.EscapeString(string(text[:len(text)-3]))...)
		} else if t.tag[0] != '!' && t.tag[0] != '?' {
			break
		}
	}
	body := t.tag[:len(t.tag)-1]
	body, t.Closing = bytes.CutPrefix(body, []byte("/"))
	body, empty = bytes.CutSuffix(body, []byte("/"))
	start, end := 0, 0
	for ; end < len(body) && body[end] > ' '; end++ {
		if body[end] == ':' {
			start = end + 1
		}
	}
	t.Name, t.Attrs = body[start:end], body[end:]
	return empty, nil
}

func (t *Tag) appendThrough(to []byte, delimiter byte) ([]byte, error) {
	for len(to) <= longestToken {
		piece, err := t.in.ReadSlice(delimiter)
		to = append(to, piece...)
		t.lines += bytes.Count(piece, []byte("\n"))
		if err == nil || !errors.Is(err, bufio.ErrBufferFull) {
			return to, err
		}
	}
	return to, ErrMalformed
}

// isWholeTag is false if the final '>' lies inside quotes, a comment or CDATA.
func isWholeTag(tag []byte) bool {
	switch {
	case tag[0] != '!':
	case bytes.HasPrefix(tag, []byte("!--")):
		return bytes.HasSuffix(tag, []byte("-->"))
	case bytes.HasPrefix(tag, []byte("![CDATA[")):
		return bytes.HasSuffix(tag, []byte("]]>"))
	}
	if len(tag) > 1<<16 {
		return true // rescanning for every '>' would take quadratic time
	}
	var quote byte
	for _, c := range tag {
		if c == quote {
			quote = 0
		} else if quote == 0 && (c == '"' || c == '\'') {
			quote = c
		}
	}
	return quote == 0
}

// Attr returns an attribute's value, still escaped, or nil. Its namespace
// prefix and its letter case are ignored; of two with one name the last counts.
func (t *Tag) Attr(name string) (value []byte) {
	for rest := t.Attrs; ; {
		equals := bytes.IndexByte(rest, '=')
		if equals < 0 {
			return value
		}
		key, open := equals, equals+1
		for key > 0 && rest[key-1] <= ' ' {
			key--
		}
		for open < len(rest) && rest[open] <= ' ' {
			open++
		}
		if open == len(rest) {
			return value
		}
		length := bytes.IndexByte(rest[open+1:], rest[open])
		if length < 0 {
			return value
		}
		from := key - len(name)
		if from > 0 && bytes.EqualFold(rest[from:key], []byte(name)) && (rest[from-1] <= ' ' || rest[from-1] == ':') {
			value = rest[open+1:][:length]
		}
		rest = rest[open+length+2:]
	}
}

// Text is an attribute's value, or "".
func (t *Tag) Text(name string) string { return Unescape(t.Attr(name)) }

// Is reports whether an attribute is true.
func (t *Tag) Is(name string) bool {
	v := t.Attr(name)
	return string(v) == "1" || string(v) == "true"
}

// Unescape replaces entities, those of HTML too. A bare ampersand stays.
func Unescape(raw []byte) string { return html.UnescapeString(string(raw)) }
