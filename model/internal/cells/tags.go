package cells

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"html"
	"io"
)

// longestToken is far beyond a cell's 32,767 characters.
const longestToken = 4 << 20

// tags is the state of a scan through a workbook's XML. It stands in for
// encoding/xml because it does not allocate, which a sheet with millions of
// empty formatted cells needs. Its slices last until the next tag.
type tags struct {
	name    []byte // without a namespace prefix
	closing bool   // <a/> is visited twice, as <a> and </a>
	attrs   []byte
	raw     []byte // the text between the tag before and this one, still escaped

	in  *bufio.Reader
	tag []byte
}

// scanTags visits each tag, and fails if the document is cut short.
func scanTags(ctx context.Context, r io.Reader, visit func(*tags) error) error {
	t := &tags{in: bufio.NewReaderSize(r, 1<<16)}
	for depth, count := 0, 0; ; count++ {
		if count&0xffff == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		empty, err := t.next()
		if errors.Is(err, io.EOF) && depth == 0 && count > 0 {
			return nil
		} else if err != nil {
			return errDamaged
		}
		if err := visit(t); err != nil {
			return err
		}
		switch {
		case empty:
			t.closing = true
			t.raw = t.raw[:0]
			if err := visit(t); err != nil {
				return err
			}
		case t.closing:
			depth--
		default:
			depth++
		}
	}
}

func (t *tags) opens(name string) bool  { return !t.closing && string(t.name) == name }
func (t *tags) closes(name string) bool { return t.closing && string(t.name) == name }

func (t *tags) next() (empty bool, err error) {
	t.raw = t.raw[:0]
	for {
		if t.raw, err = t.appendThrough(t.raw, '<'); err != nil {
			return false, err
		}
		t.raw = t.raw[:len(t.raw)-1]
		t.tag = t.tag[:0]
		for len(t.tag) == 0 || !isWholeTag(t.tag) {
			if t.tag, err = t.appendThrough(t.tag, '>'); err != nil {
				return false, errDamaged
			}
		}
		if text, ok := bytes.CutPrefix(t.tag, []byte("![CDATA[")); ok {
			t.raw = append(t.raw, html.EscapeString(string(text[:len(text)-3]))...)
		} else if t.tag[0] != '!' && t.tag[0] != '?' {
			break
		}
	}
	body := t.tag[:len(t.tag)-1]
	body, t.closing = bytes.CutPrefix(body, []byte("/"))
	body, empty = bytes.CutSuffix(body, []byte("/"))
	start, end := 0, 0
	for ; end < len(body) && body[end] > ' '; end++ {
		if body[end] == ':' {
			start = end + 1
		}
	}
	t.name, t.attrs = body[start:end], body[end:]
	return empty, nil
}

func (t *tags) appendThrough(to []byte, delimiter byte) ([]byte, error) {
	for len(to) <= longestToken {
		piece, err := t.in.ReadSlice(delimiter)
		to = append(to, piece...)
		if err == nil || !errors.Is(err, bufio.ErrBufferFull) {
			return to, err
		}
	}
	return to, errDamaged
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

// attr returns an attribute's value, still escaped, or nil. Its namespace
// prefix is ignored; of two with one name the last counts.
func (t *tags) attr(name string) (value []byte) {
	for rest := t.attrs; ; {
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
		if from > 0 && string(rest[from:key]) == name && (rest[from-1] <= ' ' || rest[from-1] == ':') {
			value = rest[open+1:][:length]
		}
		rest = rest[open+length+2:]
	}
}

func (t *tags) attrText(name string) string { return unescape(t.attr(name)) }

func (t *tags) attrTrue(name string) bool {
	v := t.attr(name)
	return string(v) == "1" || string(v) == "true"
}

func unescape(raw []byte) string { return html.UnescapeString(string(raw)) }
