package exporter

import (
	"fmt"
	"strings"

	"sortie/model"
)

// panel names each ballot's expert with its weight, for those that count and those left out.
func (e *export) panel() (counted, leftOut []string) {
	for _, b := range e.mission.Ballots {
		entry := fmt.Sprintf("%s (weight %s)", b.Expert, model.FormatNumber(b.Weight))
		if b.LeftOut {
			leftOut = append(leftOut, entry)
		} else {
			counted = append(counted, entry)
		}
	}
	return counted, leftOut
}

// panelFacts give each expert a row, as 500 names would not fit one cell.
func (e *export) panelFacts() (facts []fact) {
	counted, leftOut := e.panel()
	list := func(label string, entries []string) {
		for i, entry := range entries {
			if i > 0 {
				label = ""
			}
			facts = append(facts, worded(label, entry))
		}
	}
	list("Experts counted", counted)
	list("Experts left out", leftOut)
	return facts
}

// panelHeight is that of a small panel of experts.
const panelHeight = 50

func (b *briefing) writePanel() {
	if len(b.mission.Ballots) == 0 {
		return
	}
	counted, leftOut := b.panel()
	b.makeRoom(panelHeight)
	b.y += 12
	b.paragraph("Whose votes", headingPen)
	b.writeNames("Counted", counted)
	b.writeNames("Left out", leftOut)
}

// writeNames runs a list on over as many lines and pages as it needs, and breaks lines between its entries.
func (b *briefing) writeNames(label string, entries []string) {
	if len(entries) == 0 {
		return
	}
	line := fmt.Sprintf("%s (%d):", label, len(entries))
	for _, entry := range entries {
		if b.width(line+" "+entry+",", bodyPen) > b.right-b.left {
			b.paragraph(line, bodyPen)
			line = ""
		}
		line += " " + entry + ","
	}
	b.paragraph(strings.TrimSuffix(line, ",")+".", bodyPen)
	b.y += 3
}
