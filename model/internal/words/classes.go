package words

import (
	"maps"
	"slices"
	"strings"
	"unicode"
)

// scale gives each of its classes a level. The lowest goes first.
type scale map[string]int

var (
	classNames  = namesOfWords(classWords)
	degreeNames = namesOfWords(degreeWords)
	nounNames   = namesOfWords(map[string]string{"noun": classNouns})
	knownScales = func() []scale {
		var all []scale
		for _, classes := range scales {
			levels := scale{}
			for level, class := range strings.Split(classes, ", ") {
				levels[class] = level
			}
			all = append(all, levels)
		}
		return all
	}()
)

func namesOfWords(wordsByName map[string]string) map[string]string {
	named := map[string]string{}
	for name, list := range wordsByName {
		for _, phrase := range spellings(list) {
			named[phrase] = name
		}
	}
	return named
}

func degreesOf(quality string) string {
	return strings.ReplaceAll("most _, extremely _, very _, _, fairly _, moderately _, medium, somewhat _, "+
		"slightly _, less _, least _, not _, not at all _", "_", quality)
}

// Classes orders answers from first to last, if all of them belong to one known scale: priority, urgency,
// importance, agreement, colours, letters, Roman numerals, or stars. Answers of one class share a group, each as
// it was given.
func Classes(answers []string) (order [][]string, ok bool) {
	if len(answers) == 0 {
		return nil, false
	}
	if levels, ok := starLevels(answers); ok {
		return grouped(answers, levels), true
	}
	classes := make([]string, len(answers))
	for i, answer := range answers {
		classes[i] = classOf(answer)
		if classes[i] == "" {
			return nil, false
		}
	}
	for _, s := range append(slices.Clip(knownScales), alphabet(classes)) {
		levels, fits := s.levels(classes)
		if !fits {
			continue
		}
		groups := grouped(answers, levels)
		if order != nil && !slices.EqualFunc(order, groups, slices.Equal) {
			return nil, false // two scales have them all, and disagree
		}
		order = groups
	}
	return order, order != nil
}

// IsClass reports whether the text is in some scale. Letters after G count only among all those before them.
func IsClass(text string) bool {
	if strings.Trim(text, "0123456789.,-") == "" {
		return false
	}
	_, ok := Classes([]string{text})
	return ok
}

func (s scale) levels(classes []string) (levels []int, fits bool) {
	for _, class := range classes {
		level, ok := s[class]
		if !ok {
			return nil, false
		}
		levels = append(levels, level)
	}
	return levels, true
}

// alphabet is the scale of letters from A to the first that the classes lack.
func alphabet(classes []string) scale {
	letters := scale{}
	for letter := 'a'; letter <= 'z'; letter++ {
		class := classOf(string(letter))
		if !slices.Contains(classes, class) {
			break
		}
		letters[class] = int(letter)
	}
	return letters
}

func grouped(answers []string, levels []int) [][]string {
	byLevel := map[int][]string{}
	for i, answer := range answers {
		byLevel[levels[i]] = append(byLevel[levels[i]], answer)
	}
	var order [][]string
	for _, level := range slices.Sorted(maps.Keys(byLevel)) {
		order = append(order, byLevel[level])
	}
	return order
}

// classOf gives the name that scales have for an answer, or "".
func classOf(answer string) string {
	if len(answer) > 100 {
		return ""
	}
	answer = strings.Trim(withoutRemark(answer), " .!:")
	if hasLetter(answer) { // "🔴 High" is "High"
		answer = strings.TrimLeftFunc(answer, func(r rune) bool { return unicode.In(r, unicode.So, unicode.Mn) })
	}
	tokens := tokenize(answer)
	if class := gradedClass(tokens); class != "" {
		return class
	}
	for cut := 1; cut < len(tokens); cut++ {
		head, tail := tokens[:cut], tokens[cut:]
		if nounNames[spell(tail)] != "" && gradedClass(head) != "" {
			return gradedClass(head)
		}
		if nounNames[spell(head)] != "" && tail[0].text == ":" {
			tail = tail[1:]
		}
		if nounNames[spell(head)] != "" && gradedClass(tail) != "" {
			return gradedClass(tail)
		}
	}
	return ""
}

// gradedClass reads a class, with or without a degree.
func gradedClass(tokens []token) string {
	phrase := spell(tokens)
	if class := classNames[phrase]; class != "" {
		return class
	}
	if phrase != "" && (len(phrase) == 1 && hasLetter(phrase) || strings.Trim(phrase, "ivx") == "") {
		return phrase
	}
	for cut := 1; cut < len(tokens); cut++ {
		head, tail := spell(tokens[:cut]), spell(tokens[cut:])
		if degreeNames[head] != "" && classNames[tail] != "" {
			return degreeNames[head] + " " + classNames[tail]
		}
		if degreeNames[tail] != "" && classNames[head] != "" {
			return degreeNames[tail] + " " + classNames[head]
		}
	}
	return ""
}

// starLevels reads answers that all repeat one sign, of which more go first. Hollow stars pad full ones, and are
// themselves counted only where no answer has a full one.
func starLevels(answers []string) (levels []int, ok bool) {
	for _, signs := range []struct{ counted, padding string }{
		{"☆", ""}, {"★⭐🌟*＊", "☆"}, {"+＋➕", ""}, {"●•", "○"},
	} {
		levels = nil
		for _, answer := range answers {
			if strings.Trim(answer, signs.counted+signs.padding+" \ufe0f") != "" ||
				!strings.ContainsAny(answer, signs.counted+signs.padding) {
				break
			}
			count := 0
			for _, star := range signs.counted {
				count += strings.Count(answer, string(star))
			}
			levels = append(levels, -count)
		}
		if len(levels) == len(answers) {
			return levels, true
		}
	}
	return nil, false
}
