package cells

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// The parts of a timestamp, in lower case.
var (
	yearFirstDate = regexp.MustCompile(`\b(\d{4}) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d\d?)(?:[日일t]|\b)`)
	yearLastDate  = regexp.MustCompile(`\b(\d\d?)([-/.]) ?(\d\d?)[-/.] ?(\d{4}|\d\d)\b`)
	dayMonthDate  = regexp.MustCompile(
		`\b(\d\d?)(?:st|nd|rd|th|er)?[-/. ]*(?:de )?(\pL{3,})[-/., ]*(?:de )?(\d{4}|\d\d)(?:$|[ ,:])`)
	monthDayDate = regexp.MustCompile(`(\pL{3,})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})\b`)
	clockTime    = regexp.MustCompile(`\b(\d\d?)([:.h時时시]) ?(\d\d)(?:[:.分분] ?(\d\d(?:[.,]\d+)?)[秒초]?|[分분])?`)
	zoneOffset   = regexp.MustCompile(`(?:gmt|utc)? ?([-+])(\d\d?)(?::?(\d\d))?(?: \(.*\))?$|(?:gmt|utc|\bz)$`)
	// zoneName matches such names as EST and MESZ. They are passed over, as one export keeps to one zone.
	zoneName = regexp.MustCompile(`\b(?:[A-Z]{1,3}[DS]T|[CEMW]ET|[MOW]ES?Z|MSK|WI[BT]|[A-Z]{2}T)$`)
)

// The words of a timestamp, in lower case and without their full stops.
var (
	monthNames = [12]string{
		"january januar janvier enero gennaio janeiro januari jänner",
		"february februar février fevrier febrero febbraio fevereiro februari",
		"march märz mrz mars marzo março maart mrt",
		"april avril abril aprile",
		"may mai mayo maggio maio mei maj",
		"june juni juin junio giugno junho",
		"july juli juillet julio luglio julho",
		"august août aout agosto augustus augusti",
		"september septembre septiembre settembre setembro",
		"october oktober octobre octubre ottobre outubro",
		"november novembre noviembre novembro",
		"december dezember décembre decembre diciembre dicembre dezembro desember",
	}
	morningWords   = strings.Fields("am 午前 上午 오전 vorm fm dop ap πμ öö sa ص")
	afternoonWords = strings.Fields("pm 午後 下午 오후 nachm em odp ip μμ ös ch م")
	fillerWords    = strings.Fields("at um uhr à a às las alle om kl klo г r h " +
		"mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday")
)

var (
	stampMarks = strings.NewReplacer("−", "-", "\u200e", "", "\u200f", "", "a. m", "am", "p. m", "pm")
	noStamp    = stampAt(math.NaN())
)

// readStamp reads a date, a time of day or both. Text with any other word in
// it is no stamp, since an unknown word could mean the afternoon.
func readStamp(text string) stamp {
	if !mayBeStamp(text) {
		return noStamp
	}
	text = strings.Join(strings.Fields(norm.NFKC.String(text)), " ")
	if name := zoneName.FindString(text); name != "GMT" {
		text = strings.TrimSuffix(text, name)
	}
	rest := stampText(stampMarks.Replace(strings.ToLower(text)))
	t, needsClock := rest.takeDate()
	clock := rest.take(clockTime)
	if clock == nil {
		if needsClock || len(rest.words()) > 0 {
			return noStamp
		}
		return t
	}
	if t.undated && clock[2] == "." {
		return noStamp // 9.10 is a number
	}
	if zone := rest.take(zoneOffset); zone != nil {
		t.zoned = true
		t.offset = float64(wholeOf(zone[1]+zone[2])*3600 + wholeOf(zone[1]+zone[3])*60)
	}
	seconds, ok := timeOfDay(clock, rest.words())
	if !ok {
		return noStamp
	}
	t.dayFirst += seconds
	t.monthFirst += seconds
	return t
}

// mayBeStamp spares most text the patterns: a stamp is short, and has two numbers or more.
func mayBeStamp(text string) bool {
	if len(text) < 4 || len(text) > 100 {
		return false
	}
	numbers, inNumber := 0, false
	for _, r := range text {
		isDigit := unicode.IsDigit(r)
		if isDigit && !inNumber {
			numbers++
		}
		inNumber = isDigit
	}
	return numbers > 2 || numbers == 2 && strings.Trim(text, "0123456789.,-+/ ") != ""
}

// stampText is what is still unread of a timestamp.
type stampText string

// take removes the first match of a pattern, and gives its groups or nil.
func (s *stampText) take(pattern *regexp.Regexp) []string {
	text := strings.TrimSpace(string(*s))
	at := pattern.FindStringSubmatchIndex(text)
	if at == nil {
		return nil
	}
	groups := make([]string, len(at)/2)
	for i := range groups {
		if at[2*i] >= 0 {
			groups[i] = text[at[2*i]:at[2*i+1]]
		}
	}
	*s = stampText(text[:at[0]] + " " + text[at[1]:])
	return groups
}

// takeDate gives the date's midnight, or an undated stamp. needsClock is set
// if the text is no stamp without a time of day: 3-1-12 may be a ranking.
func (s *stampText) takeDate() (t stamp, needsClock bool) {
	if m := s.take(yearFirstDate); m != nil {
		return stampAt(midnight(wholeOf(m[1]), wholeOf(m[2]), wholeOf(m[3]))), false
	}
	if m := s.take(monthDayDate); m != nil {
		return stampAt(midnight(wholeOf(m[3]), monthOf(m[1]), wholeOf(m[2]))), false
	}
	if m := s.take(dayMonthDate); m != nil {
		return stampAt(midnight(yearOf(m[3]), monthOf(m[2]), wholeOf(m[1]))), false
	}
	m := s.take(yearLastDate)
	if m == nil {
		return stamp{undated: true}, true
	}
	first, mark, second, year := wholeOf(m[1]), m[2], wholeOf(m[3]), yearOf(m[4])
	t = stamp{dayFirst: midnight(year, second, first), monthFirst: midnight(year, first, second), eitherWay: true}
	if mark == "." && !math.IsNaN(t.dayFirst) {
		t.monthFirst = math.NaN() // the countries that write full stops put the day first
	}
	return t, len(m[4]) == 2 && mark != "/"
}

// words lists those that may change the meaning.
func (s *stampText) words() []string {
	isBreak := func(r rune) bool { return strings.ContainsRune(" ,-", r) }
	words := strings.FieldsFunc(strings.ReplaceAll(string(*s), ".", ""), isBreak)
	return slices.DeleteFunc(words, func(word string) bool { return slices.Contains(fillerWords, word) })
}

// timeOfDay gives the seconds since midnight, from the groups of clockTime and the words beside them.
func timeOfDay(clock, words []string) (seconds float64, ok bool) {
	hour, minute := wholeOf(clock[1]), wholeOf(clock[3])
	second, _ := strconv.ParseFloat(strings.Replace(clock[4], ",", ".", 1), 64) // 0 if there is none
	switch word := strings.Join(words, " "); {
	case hour > 23 || minute > 59 || second >= 61:
		return 0, false
	case slices.Contains(morningWords, word) && hour <= 12:
		hour %= 12
	case slices.Contains(afternoonWords, word):
		hour = hour%12 + 12
	case word != "":
		return 0, false
	}
	return float64(hour*3600+minute*60) + second, true
}

// midnight is the start of a day in seconds since 1970, or NaN if there is no such day.
func midnight(year, month, day int) float64 {
	t := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if year < 1900 || year > 2999 || int(t.Month()) != month || t.Day() != day {
		return math.NaN()
	}
	return float64(t.Unix())
}

// monthOf gives the month, from 1, whose name starts with a word; or 0 if not exactly one does.
func monthOf(word string) (month int) {
	for i, names := range monthNames {
		if !strings.Contains(" "+names, " "+word) {
			continue
		}
		if month != 0 {
			return 0
		}
		month = i + 1
	}
	return month
}

func yearOf(digits string) int {
	year := wholeOf(digits)
	switch {
	case len(digits) > 2:
		return year
	case year < 70:
		return 2000 + year
	}
	return 1900 + year
}

// wholeOf reads digits that a pattern matched, and gives 0 for none.
func wholeOf(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}
