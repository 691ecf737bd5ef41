package words

// description is a run of words that says how soon something goes, such as "the least urgent site".
type description struct {
	roles role // of all its terms together
	end   int  // the index after its last term
	// runsOn is true if an unknown word follows, which may change the sense: "most remote", "first aid".
	runsOn bool
}

func (d description) has(roles role) bool { return d.roles&roles != 0 }

// describe reads the description that starts at an index. It may be empty.
func (s sentence) describe(start int) description {
	d := description{end: start}
	for i := start; s.at(i).is(descriptor | article | oneThing | manyThings); i++ {
		if s[i].is(upTo) && d.has(descriptor) && !s[i].is(descriptor) {
			break
		}
		if s[i].is(descriptor | oneThing | manyThings) {
			d.roles |= s[i].roles
			d.end = i + 1
		}
	}
	d.runsOn = s.at(s.skip(d.end, article)).is(unknownWord | counter)
	return d
}

// leaning is Earlier for "most urgent", Later for "can wait", and NoSide for what is not understood.
func (d description) leaning() Side {
	isLesser := d.has(least | low | latest)
	switch {
	case d.runsOn && !d.has(quality) && !d.has(latest),
		d.has(soonest) && isLesser,
		d.has(negation) && d.has(low|latest):
		return NoSide
	case isLesser, d.has(negation) && d.has(quality|soonest|high):
		return Later
	case d.has(negation):
		return NoSide
	case d.has(descriptor):
		return Earlier
	}
	return NoSide
}

// isGraded is false of a bare "priority", which is as often a topic as a description.
func (d description) isGraded() bool { return d.has(descriptor &^ quality) }

func leaningOfLabel(label string) Side {
	s := legendLexicon.read(label)
	if d := s.describe(0); !d.runsOn || d.has(quality) && d.isGraded() {
		return d.leaning()
	}
	return NoSide
}
