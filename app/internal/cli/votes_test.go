package cli

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"sortie/model"
	"sortie/model/missionfile"
)

const panels = "../../../model/importer/testdata/votes"

// imported solves with some arguments, and opens the mission that they made.
func imported(t *testing.T, args ...string) model.Mission {
	t.Helper()
	saved := filepath.Join(t.TempDir(), "m.sortie")
	solved(t, append(args, "--out", saved)...)
	data, err := os.ReadFile(saved)
	if err != nil {
		t.Fatal(err)
	}
	m, err := missionfile.Decode(t.Context(), data)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func lacksAny(text string, words []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) })
}

// answerLine finds the flags of an answer, and flagOrValue parts them as a shell does.
var (
	answerLine  = regexp.MustCompile(`(?m)^(?:sortie:)? +(--.+?)  `)
	flagOrValue = regexp.MustCompile(`"([^"]*)"|'([^']*)'|(\S+)`)
)

// leadsTo reports whether some arguments give a tally, or a question with an answer that does when it is pasted.
func leadsTo(t *testing.T, args []string, tally map[string]map[string]float64, questionsLeft int) bool {
	t.Helper()
	status, _, said := run(t, append([]string{"solve"}, args...)...)
	if status == Done {
		m := imported(t, args...)
		return !slices.ContainsFunc(m.Places, func(a model.Place) bool {
			return slices.ContainsFunc(m.Places,
				func(b model.Place) bool { return m.Votes(a.ID, b.ID) != tally[a.Name][b.Name] })
		})
	}
	return questionsLeft > 0 &&
		slices.ContainsFunc(answerLine.FindAllStringSubmatch(said, -1), func(answer []string) bool {
			answered := slices.Clone(args)
			for _, m := range flagOrValue.FindAllStringSubmatch(answer[1], -1) {
				answered = append(answered, m[1]+m[2]+m[3])
			}
			return leadsTo(t, answered, tally, questionsLeft-1)
		})
}

// TestVotesAsPanelsSendThem holds invented files, in the shapes of real exports, to their model-labelled tallies.
func TestVotesAsPanelsSendThem(t *testing.T) {
	t.Chdir(panels)
	cases, err := os.ReadFile("cases.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for line := range bytes.Lines(cases) {
		var c struct {
			Args  []string
			Tally map[string]map[string]float64
			Names []string `json:"message_names"`
		}
		if err := json.Unmarshal(line, &c); err != nil {
			t.Fatal(err)
		}
		t.Run(c.Args[3], func(t *testing.T) {
			status, _, said := run(t, append([]string{"solve"}, c.Args...)...)
			if c.Tally == nil && (status != BadInput || lacksAny(said, c.Names)) {
				t.Errorf("status %d and %q, want a question about %q", status, said, c.Names)
			}
			if c.Tally != nil && !leadsTo(t, c.Args, c.Tally, 2) {
				t.Errorf("no answer gives the tally:\n%s", said)
			}
		})
	}
}

func TestEachSheetIsSaidBack(t *testing.T) {
	t.Chdir(panels)
	args := []string{"--targets", "targets.csv", "--votes", "serial-column.csv"}
	want := []string{
		"targets.csv: 6 places from Name, Latitude and Longitude; details: ID",
		"serial-column.csv: ranks by Roads, Medical and Power, 1 first; left out: Site no.",
	}
	_, _, said := run(t, append([]string{"solve", "--endurance", "9h"}, args...)...)
	if got := solved(t, args...).Read; !slices.Equal(got, want) ||
		said != "read: "+strings.Join(want, "\nread: ")+"\n" {
		t.Errorf("the JSON has %q, and standard error\n%s", got, said)
	}
}

func TestFlagsThatMendAReading(t *testing.T) {
	t.Chdir(panels)
	for args, want := range map[string]string{
		"one-expert-scores.csv|--role|Power=expert":                 "by Roads, Medical and Power, 1 first",
		"one-expert-scores.csv|--role|D=ignored":                    "Roads and Medical, 1 first; left out: Power",
		"hidden-column.xlsx|--role|Sheet1!column E=ignored":         "left out: Withdrawn",
		"struck-through.xlsx|--role|row 5=ignored":                  "by Roads, Medical and Power, 1 first",
		"serial-column.csv|--role|site no.=expert":                  "by Site no., Roads",
		"number-question.csv|--role|H=weight":                       "Roads (weight 4), Medical (weight 5)",
		"pairs-later-on-left.csv|--role|Site=earlier":               "the target in column A first",
		"two-ranking-questions.xlsx|--question|urgency":             "question “Order by urgency”",
		"priority-words.csv|--classes|Low > Medium = High":          "Low > Medium = High",
		"serial-column.csv|--reverse|medical":                       "Medical turned round",
		"serial-column.csv|--cell|c2=|--cell|D2=3":                  "C2 skipped, D2 corrected to “3”",
		"result-sheet.xlsx|--sheet|Results=votes":                   "ranks by Results",
		"ratings-under-ranking.csv|--layout|scores":                 "highest first",
		"same-agency.csv|--role|column B=respondent|--repeats|last": "left out: Fire in row 2",
		"list-numbers-ignored.csv|--role|Rank=ignored":              "and Power; left out: Rank",
		"saaty-fractions.csv|--role|6=ignored|--role|F=ignored":     "left out",
	} {
		r := solved(t, append([]string{"--targets", "targets.csv", "--votes"}, strings.Split(args, "|")...)...)
		if got := strings.Join(r.Read, "\n"); !strings.Contains(got, want) {
			t.Errorf("%s gave\n%s\nwant %q", args, got, want)
		}
	}
}

func TestAnAmendmentThatFitsNothingIsRefused(t *testing.T) {
	t.Chdir(panels)
	for _, flag := range []string{
		"--role|Nobody here=ignored", "--reverse|Nobody", "--question|Which?", "--classes|Up>Down",
		"--cell|Other!C2=1", "--sheet|Other=skipped",
	} {
		args := append([]string{"solve", "--targets", "targets.csv", "--votes", "serial-column.csv"},
			strings.Split(flag, "|")...)
		if status, _, said := run(t, args...); status != BadInput || !strings.Contains(said, "fits no sheet") {
			t.Errorf("%s: status %d, %s", flag, status, said)
		}
	}
}

func TestABallotTurnedRoundVotesTheOtherWay(t *testing.T) {
	t.Chdir(panels)
	for file, layout := range map[string]string{"dot-votes.csv": "scores", "winner-in-cell.csv": "marks"} {
		args := []string{"--targets", "targets.csv", "--votes", file, "--layout", layout}
		plain := imported(t, args...)
		turned := imported(t, append(args, "--reverse", strings.TrimSuffix(file, ".csv"))...)
		for _, a := range plain.Targets() {
			for _, b := range plain.Targets() {
				if plain.Votes(a.ID, b.ID) != turned.Votes(b.ID, a.ID) {
					t.Errorf("%s: %s and %s were not turned", file, a.Name, b.Name)
				}
			}
		}
	}
}

func TestAMatchIsSaid(t *testing.T) {
	t.Chdir(forms)
	r := solved(t, "--targets", "targets.csv", "--votes", "bad-misspelt.xlsx", "--match", "École du Laqc=École du Lac")
	if !strings.Contains(r.Read[1], "“École du Laqc” as École du Lac") {
		t.Error(r.Read)
	}
}
