package votes

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// sift leaves out the slates that structure shows to be no ballots, and asks about those that may not be.
func (r *Reading) sift(slates []*slate) []*slate {
	r.askOfCodes(slates)
	if r.failed() {
		return nil
	}
	slates, likeResults := r.dropDerived(slates)
	slates = r.leaveOut(slates, "numbers the rows", func(s *slate) bool {
		return s.column < r.side && s.countsUp() && len(r.ColumnsFor(reading.Target)) == 1
	})
	slates = r.chooseAmongHeadings(slates)
	if r.failed() {
		return nil
	}
	for _, doubt := range []struct {
		why string
		is  func(*slate) bool
	}{
		{"unlike the other ballots", r.unlikeOthers(slates)},
		{"perhaps worked out from the ballots", func(s *slate) bool { return slices.Contains(likeResults, s) }},
		{"apart from the other ballots", r.apartFromOthers(slates)},
		{"headed by a word that may mean a total, a fact or a score", r.oddlyHeaded(slates)},
	} {
		doubted := those(slates, func(s *slate) bool { return !r.Columns[s.column].Fixed && doubt.is(s) })
		if doubted != nil {
			r.askOfSlates(doubted, doubt.why, mostAreRankings(slates) || count(slates, (*slate).ranks) == 1)
			return nil
		}
	}
	r.askOfCounts(slates)
	return slates
}

// leaveOut drops the slates that a test holds for, unless the planner chose them or no other is left.
func (r *Reading) leaveOut(slates []*slate, why string, is func(*slate) bool) []*slate {
	kept := those(slates, func(s *slate) bool { return r.Columns[s.column].Fixed || !is(s) })
	if kept == nil {
		return slates
	}
	for _, s := range slates {
		if is(s) {
			r.Columns[s.column].Propose(reading.Ignored, why)
		}
	}
	return kept
}

// isResponse is true of a form's response, which is a ballot whatever its name and however careless its numbers.
func (r *Reading) isResponse(slates []*slate) func(*slate) bool {
	const crowd = 20
	times := r.RowsFor(reading.Time)
	return func(s *slate) bool {
		if times != nil {
			return isTime(r.Sheet.At(times[0], s.column))
		}
		return len(slates) > crowd && s != slates[0] && s != slates[len(slates)-1]
	}
}

// unlikeOthers finds what is no ranking among rankings, and what is written or scaled otherwise than most.
func (r *Reading) unlikeOthers(slates []*slate) func(*slate) bool {
	numeric := those(slates, (*slate).isNumeric)
	mostAreNumeric := 2*len(numeric) > len(slates)
	mostAreBare := 2*count(slates, func(s *slate) bool { return len(s.texts) == 0 }) >= len(slates)
	rankings := count(numeric, (*slate).ranks)
	var tops []float64
	for _, s := range numeric {
		_, top := extent(s.numbers)
		tops = append(tops, top)
	}
	slices.Sort(tops)
	isResponse := r.isResponse(slates)
	return func(s *slate) bool {
		const mostTimes = 3
		lowest, top := extent(s.numbers)
		switch {
		case s.isNumeric() != mostAreNumeric:
			return !isResponse(s) || s.filled() > 1 && len(s.texts) > 1
		case !s.isNumeric() || len(numeric) < 2 || !(lowest <= top):
			return false
		case mostAreBare && s.counts[labelled] == s.filled() && !isResponse(s) && r.options.Layout == "":
			return true
		case 2*rankings >= len(numeric) && r.options.Layout != Scores:
			isWithin := lowest >= 0 && top <= float64(max(len(s.heads), len(slates[0].heads)))
			isExcused := isWithin && (isResponse(s) || r.options.Layout == Ranks || s.filled() == 1)
			return !s.isRanking && !isExcused
		}
		return !isResponse(s) && (top > mostTimes*tops[(len(tops)-1)/2] || mostTimes*top < tops[len(tops)/2])
	}
}

// apartFromOthers finds a column on the other side of the names, or with no heading where the rest have one.
func (r *Reading) apartFromOthers(slates []*slate) func(*slate) bool {
	isResponse := r.isResponse(slates)
	named := count(slates, func(s *slate) bool { return r.heading(s.column) != "" })
	isSplit := len(r.ColumnsFor(reading.Target)) == 1 && slates[len(slates)-1].column > r.side
	return func(s *slate) bool {
		if len(slates) == 1 {
			return s.column < r.side && s.countsUp() && !words.PlainRank.Is(r.heading(s.column))
		}
		return isSplit && s.column < r.side || r.heading(s.column) == "" && 2*named >= len(slates) && !isResponse(s)
	}
}

// oddlyHeaded finds the headings with a word for a total, a fact or a scale that most of the others do not share.
func (r *Reading) oddlyHeaded(slates []*slate) func(*slate) bool {
	isResponse := r.isResponse(slates)
	odd := []words.List{words.Total, words.Result}
	for _, list := range []words.List{words.Record, words.Rank, words.Score, words.Amount} {
		if 2*count(slates, func(s *slate) bool { return list.In(r.heading(s.column)) }) <= len(slates) {
			odd = append(odd, list)
		}
	}
	return func(s *slate) bool {
		heading := statedWeight.ReplaceAllString(r.heading(s.column), "")
		if len(slates) == 1 {
			return s.countsUp() && (heading == "#" || words.Record.In(heading))
		}
		return !isResponse(s) &&
			(heading == "#" || slices.ContainsFunc(odd, func(list words.List) bool { return list.In(heading) }))
	}
}

// askOfSlates asks one question about all the slates that are in the same doubt.
func (r *Reading) askOfSlates(doubted []*slate, why string, besideRanks bool) {
	const mostSingly = 3
	var columns []int
	var titles []string
	for _, s := range doubted {
		columns = append(columns, s.column)
		titles = append(titles, r.columnHeading(s.column))
	}
	view, first := r.Sheet.Turned(), doubted[0]
	counted := rolesFlag(view, columns, reading.Expert)
	leave := option("Leave out", reading.Quoted(titles)+" gives no votes", rolesFlag(view, columns, reading.Ignored))
	keep := option("Count it", "it is one more ballot, read like the others", counted)
	text := fmt.Sprintf("is %s a ballot? It is %s", reading.Quoted(titles), why)
	if len(doubted) > 1 {
		text = fmt.Sprintf("are %s ballots? Each is %s", reading.Quoted(titles), why)
		leave.Effect = "none of them gives votes"
		keep = option("Count them", "each is one more ballot, read like the others", counted)
	}
	options := []reading.Option{leave, keep}
	if len(doubted) == 1 && first.isNumeric() && besideRanks && r.options.Layout != Scores {
		options[1] = option("Count it, lowest first", r.says(r.ballotOf(first, Ranks)), counted)
		options = append(options, option("Count it, highest first", r.says(r.ballotOf(first, Scores)),
			counted, flag("reverse", first.Expert)))
	}
	if words.Score.In(r.heading(first.column)) && first.isStrict() { // likelier a team, such as "Water points"
		options[0], options[1] = options[1], options[0]
	}
	for i := 0; i < len(doubted) && len(doubted) > 1 && len(doubted) <= mostSingly; i++ {
		options = append(options, option("Count only "+titles[i], "the rest give no votes",
			rolesFlag(view, columns[i:i+1], reading.Expert),
			rolesFlag(view, slices.Delete(slices.Clone(columns), i, i+1), reading.Ignored)))
	}
	r.Sheet.Question(max(0, r.headingRow(first.column)), first.column, text, options...)
}

// askOfCounts asks if every target's numbers have one sum, as where they count the voters who gave each grade.
func (r *Reading) askOfCounts(slates []*slate) {
	const fewest = 3
	if len(slates) < fewest || len(slates[0].heads) < fewest || r.options.Layout != "" {
		return
	}
	sums := map[float64]bool{}
	for i := range slates[0].heads {
		sum := 0.0
		for _, s := range slates {
			if i < len(s.numbers) && s.numbers[i] > 0 {
				sum += s.numbers[i]
			}
		}
		sums[math.Round(sum*100)] = true
	}
	if len(sums) == 1 && !sums[0] &&
		count(slates, (*slate).isStrict) < len(slates) {
		r.Sheet.Ask("every target's numbers have the same sum, as where they count how many gave each grade or place. "+
			"Such a table holds no ballots; import those that it was made from. Or is each line an expert's?",
			option("They are scores", r.says(r.ballotOf(slates[0], Scores)), layoutFlag(Scores)),
			option("They are ranks", r.says(r.ballotOf(slates[0], Ranks)), layoutFlag(Ranks)))
	}
}

// chooseAmongHeadings asks which slates to read if each expert has several, such as one for each round. They then
// have two rows of headings, in which every pair comes once. The other heading of those chosen names the expert.
func (r *Reading) chooseAmongHeadings(slates []*slate) []*slate {
	headings := map[*slate][]string{}
	var uppers, lowers []string
	upper := ""
	for i := 0; i < len(slates) && !r.Sheet.IsTransposed(); i++ {
		upper = cmp.Or(r.Sheet.Label(r.first-2, slates[i].column), upper)
		lower := r.Sheet.Label(r.first-1, slates[i].column)
		headings[slates[i]] = []string{upper, lower}
		uppers, lowers = reading.WithNew(uppers, upper), reading.WithNew(lowers, lower)
	}
	if min(len(uppers), len(lowers)) < 2 || len(uppers)*len(lowers) != len(slates) {
		return slates
	}
	chosen, _ := choose(r, slices.Concat(lowers, uppers), func(heading string) string { return heading })
	return r.leaveOut(slates, "is of another question", func(s *slate) bool {
		i := slices.Index(headings[s], chosen)
		if i >= 0 {
			s.Expert, s.Implied = headings[s][1-i], false
			r.Columns[s.column].Fixed = true // so that its heading raises no doubt
		}
		return i < 0
	})
}
