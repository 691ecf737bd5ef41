package words

import (
	"regexp"
	"strings"
)

// The plain headings. The manual lists them all.
var (
	// PlainRank says that 1 is first.
	PlainRank = NewList("rank, ranks, ranking")
	// PlainScore says that the highest is first.
	PlainScore = NewList("score, scores, points, rating, ratings")
	// PlainWeight says how much a ballot counts, or for how many.
	PlainWeight = NewList("weight, weights, count, voters, votes")
	// PlainChosen heads the one of a pair that goes first.
	PlainChosen = NewList("visit first, first, chosen, choice, winner, preferred")
	// PlainEarlier and PlainLater head the two of a pair.
	PlainEarlier = NewList("earlier, before, first, winner")
	PlainLater   = NewList("later, after, second, loser")
	// PlainClasses run from first to last.
	PlainClasses = NewList("critical, very high, high, medium, low, very low")
)

// OneFirst finds the plain ways to say that a ranking or a list starts with its first.
var OneFirst = regexp.MustCompile(`(?i)\b1\s*(=|:|is|being|for)?\s*(the )?` +
	`(first|most urgent|most important|highest priority|top priority)\b|` +
	`\b(most urgent|most important|highest priority) first\b|\bfirst to last\b`)

// The plain answers.
var (
	// Left and Right choose one of a pair by its side.
	Left  = NewList("a, first, left")
	Right = NewList("b, second, right")
	// Tie chooses neither.
	Tie = NewList("tie, tied, equal, same, either, both, neither, no preference")
	// Ordinals run from 1.
	Ordinals = NewList("first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth")

	noAnswer = NewList(`na, n a, null, nan, blank, unranked, not ranked, no opinion, no vote, no answer, no data,
		abstain, don't know, dont know, unknown, not applicable`)
	yeses = NewList("x, yes, y, true, checked, ja, j, oui, si, sim, tak, да, wahr, vrai, はい, 是, 예")
	noes  = NewList("no, n, false, unchecked, nein, non, nee, não, nie, нет, falsch, faux, いいえ, 否, 아니요")
)

// IsNoAnswer is true of an empty text, a dash, and the plain ways to say that a cell has nothing to say.
func IsNoAnswer(text string) bool {
	return strings.Trim(text, "-–—_./\\·? ") == "" || isShort(text) && noAnswer.Is(text)
}

// IsBlank is true of no answer, and of what stands for no value where a class or a choice is not wanted.
func IsBlank(text string) bool {
	return IsNoAnswer(text) || strings.Trim(text, "=* ") == "" || strings.EqualFold(text, "none") ||
		isShort(text) && Tie.Is(text)
}

// isShort tells an answer from a name that starts like one, such as "Same (north bank)".
func isShort(text string) bool { return len(text) < 16 && hasLetter(text) }

// IsYes is true of a yes, a tick, and a cross that marks a box.
func IsYes(text string) bool {
	return text != "" && strings.Trim(text, "✓✔☑☒✅×✕✗✘○◯〇●•√\ufe0f") == "" || hasLetter(text) && yeses.Is(text)
}

// IsNo is true of a no, and of an empty box.
func IsNo(text string) bool { return text == "☐" || hasLetter(text) && noes.Is(text) }

// IsClosed is true of the ways to write that a leg cannot be travelled.
func IsClosed(text string) bool {
	return strings.TrimPrefix(text, "+") == "∞" || hasLetter(text) && Closed.Is(text) && !strings.HasPrefix(text, "-")
}
