package cells

import (
	"strings"

	"github.com/xuri/nfp"
)

// cellStyle is what a cell's style says about its meaning. The zero value is the plain style.
type cellStyle struct {
	shown  Kind // how a number is shown: as a Number, Date or Duration
	struck bool
}

// numberFormats are a workbook's own format codes, by their IDs.
type numberFormats map[int]string

// shownAs says whether a format shows a number as a Number, Date or Duration.
func (f numberFormats) shownAs(id int) Kind {
	code, custom := f[id]
	switch {
	case custom:
		return kindOfCode(code)
	case id >= 18 && id <= 21, id >= 45 && id <= 47:
		return Duration
	case id >= 14 && id <= 22, id >= 27 && id <= 36, id >= 50 && id <= 58:
		return Date
	}
	return Number
}

// kindOfFormat also knows the names that Excel gives some formats in XML.
func kindOfFormat(format string) Kind {
	switch strings.TrimSpace(format) {
	case "General Date", "Long Date", "Medium Date", "Short Date":
		return Date
	case "Long Time", "Medium Time", "Short Time":
		return Duration
	case "", "General", "General Number", "Currency", "Euro Currency", "Fixed", "Standard", "Percent", "Scientific",
		"Yes/No", "True/False", "On/Off":
		return Number
	}
	return kindOfCode(format)
}

func kindOfCode(code string) (kind Kind) {
	defer func() {
		if recover() != nil {
			kind = Number // the parser gave up on a malformed code
		}
	}()
	parser := nfp.NumberFormatParser()
	parts := ""
	for _, section := range parser.Parse(code) {
		for _, token := range section.Items {
			if token.TType == nfp.TokenTypeDateTimes || token.TType == nfp.TokenTypeElapsedDateTimes {
				parts += strings.ToLower(token.TValue)
			}
		}
	}
	switch {
	case parts == "":
		return Number
	case strings.ContainsAny(parts, "hs") && !strings.ContainsAny(parts, "dy"):
		return Duration
	}
	return Date
}
