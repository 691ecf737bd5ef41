package cli

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"sortie/model"
)

func parseAmount(text string) (float64, error) {
	if v, ok := model.ParseNumber(text); ok && v >= 0 && !math.IsInf(v, 0) {
		return v, nil
	}
	return 0, errors.New("it must be a number, zero or more")
}

func parseCount(text string) (int, error) {
	if n, err := strconv.Atoi(text); err == nil && n >= 0 {
		return n, nil
	}
	return 0, errors.New("it must be a whole number, zero or more")
}

func parsePositive(text string) (float64, error) {
	if v, err := parseAmount(text); err == nil && v > 0 {
		return v, nil
	}
	return 0, errors.New("it must be a number above zero")
}

func parseMinutes(text string) (time.Duration, error) { return model.ParseDuration(text, time.Minute) }

// set makes a parser for a value that would otherwise take its default.
func set[T comparable](parse func(string) (T, error)) func(string) (model.Optional[T], error) {
	return func(text string) (model.Optional[T], error) {
		value, err := parse(text)
		return model.Set(value), err
	}
}

func parseSeed(text string) (int64, error) {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return n, nil
	}
	return 0, errors.New("it must be a whole number")
}

func parseDuration(text string) (time.Duration, error) { return model.ParseDuration(text, time.Second) }

// oneOf parses a choice, in any letter case.
func oneOf[T ~string](choices ...T) func(string) (T, error) {
	return func(text string) (T, error) {
		if i := slices.IndexFunc(choices, func(c T) bool { return strings.EqualFold(string(c), text) }); i >= 0 {
			return choices[i], nil
		}
		return "", fmt.Errorf("choose one of %s", listOf(choices))
	}
}

func listOf[T ~string](choices []T) string {
	words := make([]string, len(choices))
	for i, choice := range choices {
		words[i] = strings.ToLower(string(choice))
	}
	return strings.Join(words, ", ")
}

// into makes a flag's setter of a parser.
func into[T any](to *T, parse func(string) (T, error)) func(string) error {
	return func(text string) (err error) {
		*to, err = parse(text)
		return err
	}
}

// overrides are flags that change what the mission file says, and leave the rest of it as it is.
type overrides[S any] []func(*S)

// override makes the setter of a flag for one field.
func override[S, T any](o *overrides[S], parse func(string) (T, error), field func(*S) *T) func(string) error {
	return func(text string) error {
		v, err := parse(text)
		*o = append(*o, func(s *S) { *field(s) = v })
		return err
	}
}

func (o overrides[S]) change(s *S) {
	for _, change := range o {
		change(s)
	}
}

func (o overrides[S]) over(s S) S {
	o.change(&s)
	return s
}
