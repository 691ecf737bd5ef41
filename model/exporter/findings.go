package exporter

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sortie/model"
	"sortie/model/findings"
)

// doNotFly marks every document of a plan for which no flight file is written.
const doNotFly = "DO NOT FLY"

func (e *export) isStopped() bool { return e.findings().Refusal() != nil }

// findingsFor are for the crews of some flights. Whatever stops the plan is for all who fly.
func (e *export) findingsFor(flights ...model.Flight) findings.List {
	own := slices.DeleteFunc(e.findings().About(flights...), isStop)
	if !slices.ContainsFunc(flights, func(f model.Flight) bool { return e.mission.Vehicles[f.Vehicle].Flies() }) {
		return own
	}
	stops := slices.DeleteFunc(slices.Clone(e.findings()), func(f findings.Finding) bool { return !isStop(f) })
	return append(stops, own...)
}

func isStop(f findings.Finding) bool { return f.Level == findings.Stop }

// stopsFile reports whether the file that is being encoded is for a crew that must not fly.
func (e *export) stopsFile() bool { return e.findingsFor(e.file.flights...).Refusal() != nil }

// noticesOf labels the findings of some levels.
func noticesOf(list findings.List, levels ...findings.Level) (notices []notice) {
	looks := map[findings.Level]notice{
		findings.Stop:    {label: "Do not fly", tint: &stopColour},
		findings.Tell:    {label: "Caution", tint: &cautionColour},
		findings.Set:     {label: "Set before flight"},
		findings.Assumed: {label: "Assumed"},
	}
	for _, level := range levels {
		for _, text := range list.At(level) {
			notices = append(notices, notice{looks[level].label, asSentence(text), looks[level].tint})
		}
	}
	return notices
}

// cautionWords are the graver findings about some flights, for a file that has only a line of text for them.
func (e *export) cautionWords(flights ...model.Flight) string {
	var sentences []string
	for _, n := range noticesOf(e.findingsFor(flights...), findings.Stop, findings.Tell) {
		sentences = append(sentences, n.label+": "+n.text)
	}
	return strings.Join(sentences, " ")
}

var flagInBrackets = regexp.MustCompile(` \(--[^)]*\)`)

// asSentence words a finding for a crew, who have no use for the flags in it.
func asSentence(finding string) string {
	finding = flagInBrackets.ReplaceAllString(finding, "")
	first, size := utf8.DecodeRuneInString(finding)
	return string(unicode.ToUpper(first)) + strings.TrimSuffix(finding[size:], ".") + "."
}
