package importer

import (
	"errors"
	"fmt"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"sortie/model/internal/cells"
	"sortie/model/internal/reading"
)

// Flag declares a Change, for the command line and for the answers to questions.
type Flag struct {
	Change Change
	Form   string // of its value, for the help
	Help   string
	// Check refuses a value that can fit no file. It may be nil.
	Check func(value string) error
}

// Flags lists every change that the planner can make to a reading.
func Flags() []Flag { return slices.Concat(sheetFlags, placeFlags) }

var sheetFlags = []Flag{
	{SetLayout, "L", "one of " + listOf(Layouts()), oneOf(Layouts()...)},
	{SetRange, "A3:F10", "read only that block of cells; each of several is read by itself", nil},
	{SetPanel, "N", "how many experts are behind a tally with one triangle filled", checkPanel},
	{SetMatch, `"NAME=TARGET"`, `read NAME in the files as TARGET; "NAME=" passes it over, and "*=" all others`, nil},
	{SetValue, `"TEXT=VALUE"`, `read VALUE in every ballot's cells with TEXT; "TEXT=" is no answer`, nil},
	{SetDecimal, "point|comma", "settles numbers such as 1,234", oneOf("point", "comma")},
	{KeepRepeats, "first|last|all", "which count of the ballots that have one name",
		oneOf(keepFirst, keepLast, keepAll)},
	{KeepOfTwo, "first|last", "which counts where one ballot has a target or a pair twice", oneOf(keepFirst, keepLast)},
	{SetUse, `"LINE=ROLE"`, `LINE is a heading, "column C", "row 7" or for votes "rows 7,9"; ROLE is for votes ` +
		listOf(usesOfVotes) + "; for targets " + listOf(usesOfPlaces), checkUse},
	{Reverse, "EXPERT", `turn that expert's ballot round, or all with "*"`, nil},
	{PickQuestion, "TEXT", "the question to read, of several in a form", nil},
	{OrderClasses, `"A>B=C>D"`, "the order of words such as High and Low, first to last", nil},
	{SetCell, `"C7=VALUE"`, `correct a cell; "C7=" skips it. The file is not changed`, nil},
	{SetSheet, `"SHEET=WHAT"`, "WHAT is targets, votes, legs, team, skipped or a layout", checkContents},
}

func listOf[T ~string](values []T) string {
	var texts []string
	for _, value := range values {
		texts = append(texts, string(value))
	}
	return strings.Join(texts, ", ")
}

func oneOf[T ~string](values ...T) func(string) error {
	return func(value string) error {
		if slices.Contains(values, T(value)) {
			return nil
		}
		return errors.New("write one of " + listOf(values))
	}
}

func checkPanel(value string) error {
	if panel, ok := cells.ParseNumber(value); !ok || panel <= 0 {
		return errors.New("write a number above zero")
	}
	return nil
}

func checkUse(value string) error {
	if slices.Contains(usesOfVotes, Use(value)) || slices.Contains(usesOfPlaces, Use(value)) {
		return nil
	}
	return fmt.Errorf("write a heading, a column or a row, then “=” and for votes one of %s; or for targets one of %s",
		listOf(usesOfVotes), listOf(usesOfPlaces))
}

func checkContents(value string) error {
	if slices.Contains(Layouts(), Layout(value)) ||
		slices.Contains([]Role{Targets, Votes, Legs, Team, Skipped}, Role(value)) {
		return nil
	}
	return fmt.Errorf("write SHEET=targets, votes, legs, team or skipped, or a layout such as SHEET=%s", Scores)
}

// ParseAmendment reads the value of a change's flag, such as "Panel!C7=3".
func ParseAmendment(change Change, text string) (Amendment, error) {
	scope, rest, found := strings.Cut(text, "!")
	if !found || rest == "" || rest[0] == ' ' || rest[0] == '!' || strings.Contains(scope, "=") || change == SetMatch {
		scope, rest = "", text
	}
	a := amendmentOf(change, scope, rest)
	for _, flag := range Flags() {
		if flag.Change == change && change.hasSubject() && flag.Check == nil && !strings.Contains(rest, "=") {
			return a, errors.New("write " + strings.Trim(flag.Form, `"`) + ", with nothing after “=” to leave it out")
		}
		if flag.Change == change && flag.Check != nil {
			return a, flag.Check(a.Value)
		}
	}
	return a, nil
}

// hasSubject is true of a change whose flag is written SUBJECT=VALUE.
func (c Change) hasSubject() bool {
	return c == SetUse || c == SetCell || c == SetValue || c == SetMatch
}

// amendmentOf parts a flag's value, which has no scope before it, into its subject and its value.
func amendmentOf(change Change, scope, text string) Amendment {
	a := Amendment{Change: change, Scope: scope}
	before, after := text, ""
	if at := strings.LastIndex(text, "="); at >= 0 {
		before, after = text[:at], strings.ToLower(strings.TrimSpace(text[at+1:]))
	}
	switch change {
	case SetSheet:
		a.Scope, a.Value = before, after
	case SetUse:
		a.Subject, a.Value = before, after
	case SetValue:
		a.Subject, a.Value = before, strings.TrimSpace(text[min(len(before)+1, len(text)):])
	case SetLayout, SetDecimal, KeepRepeats, KeepOfTwo:
		a.Value = strings.ToLower(text)
	case SetCell, SetMatch:
		a.Subject, a.Value, _ = strings.Cut(text, "=")
		a.Subject = strings.TrimSpace(a.Subject)
	case Reverse:
		a.Subject = text
	default:
		a.Value = text
	}
	return a
}

// columnKey finds the keys of ParseColumns, so that a heading may itself have commas.
var columnKey = regexp.MustCompile(`(?:^|,)\s*([A-Za-z-]+)\s*=`)

var shortUses = map[string]reading.Use{"lat": reading.Latitude, "lon": reading.Longitude, "score": reading.Scores}

// ParseColumns reads "name=Site,lat=N", which is short for giving each of those columns its use.
func ParseColumns(text string) ([]Amendment, error) {
	keys, headings := columnKey.FindAllStringSubmatch(text, -1), columnKey.Split(text, -1)
	if keys == nil || headings[0] != "" {
		return nil, errors.New("write it as name=HEADING,lat=HEADING,lon=HEADING")
	}
	var all []Amendment
	for i, key := range keys {
		use := Use(strings.ToLower(key[1]))
		if long, isShort := shortUses[string(use)]; isShort {
			use = long
		}
		if !slices.Contains(usesOfPlaces, use) {
			return nil, fmt.Errorf("“%s” is not one of lat, lon, %s", key[1], listOf(usesOfPlaces))
		}
		all = append(all, Amendment{Change: SetUse, Subject: strings.TrimSpace(headings[i+1]), Value: string(use)})
	}
	return all, nil
}

// String is the flag that makes the amendment on the command line.
func (a Amendment) String() string {
	text := a.Subject + a.Value
	if a.Change.hasSubject() {
		text = a.Subject + "=" + a.Value
	}
	if a.Change == SetSheet {
		text = a.Scope + "=" + text
	} else if a.Scope != "" {
		text = a.Scope + "!" + text
	}
	return fmt.Sprintf("--%s %s", a.Change, shellQuoted(text))
}

var bareWord = regexp.MustCompile(`^[\w.:]+$`)

// shellQuoted makes one argument of a text. Unix shells give ! and $ a meaning within
// double quotes, and the Windows prompt knows no single ones.
func shellQuoted(text string) string {
	switch {
	case bareWord.MatchString(text):
		return text
	case runtime.GOOS != "windows" && strings.ContainsAny(text, "!$`\"\\"):
		return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
	}
	return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
}
