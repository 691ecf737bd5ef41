package words

import "testing"

func TestLegend(t *testing.T) {
	for want, cases := range map[End]string{
		LowFirst: `1 = first|1: top|1 is the best|1 for the most urgent|1 means highest priority
			1 = visit first|lowest first|lower goes first|the lower the sooner|5 = can wait|5 = least urgent|5 = last
			most urgent (1) ... least urgent (5)
			Rank (1 = first)|Priority: 1 = first, 5 = last|1 = most urgent, 5 = xyzzy|1 = first, 0 = not ranked
			Rank the 5 most urgent sites (1 = most urgent)|1 = high, 3 = medium, 5 = low|Rank 1-5 (most to least urgent)
			1 = höchste Priorität|5 = le moins urgent|1 = en acil|数字が小さいほど緊急|lower number = higher priority
			1 = first to visit|1 = most urgent [Weir]|Day 2: 1 = first|Rank sites 1 = first|1 = best|1 = 1st
			1 = first stop|1 = top pick|1 is highest and 5 is lowest|5 = not very urgent|1 = first, 2 = second`,
		HighFirst: `5 being the most urgent|1 is least important|from 1 (least) to 5 (most)|most urgent = 5|1 = worst
			give 5 to the most urgent|10 for the top priority|5 highest)|higher = more urgent|5 = am dringendsten
			5 étant le plus urgent|siendo 5 el más urgente|5が最も緊急|1 = not urgent|highest first|higher is better
			Rank the sites, 5 being the most urgent [Weir]|(1 lowest, 5 highest)|Rate 1-5 (low to high)|100 = best
			give the most urgent a 5|5 points for the most urgent|je höher, desto dringender|5 = самый срочный
			5 = più urgente|5 = mest akut|5 = najpilniejsze|5表示最紧急|5 = 가장 긴급|1 = acil değil|5 = paling mendesak
			Rank 1-5, 5 most urgent|a higher score means more urgent|scores_5_is_highest|5 = الأكثر إلحاحا
			1 = low|1 for last|5: most urgent|Rank 1-5 (5 = most urgent)|1 = 優先度が低い|more points = more urgent
			Urgency 1-5: higher = more urgent|Rank 1-5 (higher is more urgent)|Score 1-5 (highest first)
			Score sites 5: highest|Rank the sites - 5 = most urgent|On a scale of 1 to 5 - 5 being the most urgent`,
		Unsaid: `Rank the 5 most urgent sites|Top 3|Day 2: top priorities|Rank 1-5: most urgent first|1 = xyzzy
			Rank from 1 to 5 (most urgent first)|Question 5: highest priority sites|Q5: most urgent|Site|Expert 5
			Rank the sites from most to least urgent|Highest priority first|Most urgent sites (5)|Pick the 5 most urgent
			How sure are you? (1-5)|2026-03-05: top priority|Hall 5: top priority|Weight (1-3)|9 = don't know
			Choose 5 for the first flight|High priority sites|Team 5 (Medical)|Rank from highest to lowest priority
			Sites 1 to 5 are flooded|Lower Mill|High Street first|Lower bridge
			Rank the highest, most urgent sites first`,
		Unclear: `5 = xyzzy|1 = first, 5 = most urgent|from 1 (foo) to 5 (bar)|5 = most remote|5 being the xyzzy
			Rank from least to most urgent|Damage: 5 = worst|Sites (5 most urgent)|Rank, least urgent first
			1 = least remote|5 = most urgent, 5 = can wait|5 = very safe`,
	} {
		for _, text := range each(cases) {
			if got := Legend(text, 5); got != want {
				t.Errorf("Legend(%q) = %d, want %d", text, got, want)
			}
		}
	}
}

func TestLegendDependsOnTheHighestAnswer(t *testing.T) {
	if got := Legend("5 = most urgent", 10); got != Unclear {
		t.Errorf("with answers beyond the legend's end: %d", got)
	}
	if got := Legend("1 = urgent, 0 = not urgent", 1); got != HighFirst {
		t.Errorf("with answers of 0 and 1: %d", got)
	}
}

func TestLegendOfAnswers(t *testing.T) {
	for _, c := range []struct {
		labels map[float64]string
		want   End
	}{
		{map[float64]string{1: "Not urgent", 5: "Most urgent"}, HighFirst},
		{map[float64]string{1: "first", 5: "last"}, LowFirst},
		{map[float64]string{1: "first", 2: "second"}, LowFirst},
		{map[float64]string{2: "High", 3: "Medium", 9: "Don't know"}, LowFirst},
		{map[float64]string{5: "Most urgent"}, HighFirst},
		{map[float64]string{1: "star", 4: "stars"}, HighFirst},
		{map[float64]string{1: "High", 2: "Low", 3: "Medium"}, Unclear},
		{map[float64]string{1: "foo", 5: "bar"}, Unclear},
		{map[float64]string{7: ""}, Unsaid},
		{nil, Unsaid},
	} {
		if got := LegendOfAnswers(c.labels); got != c.want {
			t.Errorf("LegendOfAnswers(%v) = %d, want %d", c.labels, got, c.want)
		}
	}
}

func TestListOrder(t *testing.T) {
	for want, cases := range map[End]string{
		LowFirst: `From most to least urgent|Highest first|Put the least urgent last|Most urgent at the top
			Most urgent first, least urgent last|From first to last|Top priority first`,
		HighFirst: `From least to most urgent|Least urgent first|The most urgent is at the bottom|Top priority last
			De menor a mayor urgencia|Start with the least important|Put the site to visit last at the top`,
		Unsaid: `Rank at least 3 sites|Top 3|Worst first|From worst to best|Last name|First choice|Lower Mill first
			Lowest number first|Last updated at noon|Low water at the end of the day`,
		Unclear: `Lowest first|In ascending order of priority|Least urgent first, most urgent first`,
	} {
		for _, text := range each(cases) {
			if got := ListOrder(text); got != want {
				t.Errorf("ListOrder(%q) = %d, want %d", text, got, want)
			}
		}
	}
}
