package missionfile

import "bytes"

// layOut indents compact JSON, but keeps a place, a stop or a row of numbers on
// one line: any element of a list that holds no list or object itself.
func layOut(compact []byte) []byte {
	out := make([]byte, 0, len(compact)+len(compact)/2)
	var open []byte // the brackets that were spread over lines
	flat := false
	newLine := func() { out = append(append(out, '\n'), bytes.Repeat([]byte("  "), len(open))...) }
	for i := 0; i < len(compact); i++ {
		switch c := compact[i]; c {
		case '"':
			end := endOfString(compact, i)
			out = append(out, compact[i:end+1]...)
			i = end
		case '{', '[':
			out = append(out, c)
			inList := len(open) > 0 && open[len(open)-1] == '['
			flat = (c == '[' || inList) && isFlat(compact[i+1:])
			if !flat {
				open = append(open, c)
				newLine()
			}
		case '}', ']':
			if !flat {
				open = open[:len(open)-1]
				newLine()
			}
			out = append(out, c)
			flat = false
		case ',', ':':
			out = append(out, c)
			if c == ',' && !flat {
				newLine()
			} else {
				out = append(out, ' ')
			}
		default:
			out = append(out, c)
		}
	}
	return out
}

// endOfString is the index of the closing quotation mark, or the text's length if there is none.
func endOfString(text []byte, start int) int {
	i := start + 1
	for ; i < len(text) && text[i] != '"'; i++ {
		if text[i] == '\\' {
			i++
		}
	}
	return min(i, len(text))
}

// isFlat reports whether a bracket closes before another opens.
func isFlat(rest []byte) bool {
	for i := 0; ; i++ {
		switch rest[i] {
		case '"':
			i = endOfString(rest, i)
		case '{', '[':
			return false
		case '}', ']':
			return true
		}
	}
}
