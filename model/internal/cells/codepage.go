package cells

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
)

// codePages are tried in this order, which also breaks ties. Each has the
// characters beyond ASCII that are common in the languages that use it.
var codePages = []struct{ name, common string }{
	{"windows-1252", "áàâäãåæçéèêëíîïñóôöõøœúùûüß°º’–"},
	{"windows-1250", "áäąăâčćďéěęíîłľĺňńóöőôřšśşťţúůüűýžźż°"},
	{"windows-1254", "çğıİöşü°"},
	{"windows-1257", "āąäčēėęģīįķļņõöšūųüž°"},
	{"macintosh", "áàâäãåçéèêëíîïñóôöõøúùûüß°"},
	{"ibm850", "áàâäãåçéèêëíîïñóôöõøúùûüß°"},
	{"windows-1251", "оеаинтсрвлкмдпуяыгзбічь°"},
	{"windows-1253", "αοετινσςρκπμληυάέίόήύγδω°"},
	{"windows-1255", "יוהלארתבמשנעדקחםפסכ"},
	{"windows-1256", "اليمونرتبةدعسهفكقح"},
	{"shift_jis", "名称緯経度市町村区山川田学校小中高公民館地所避難橋病院基本東西南北大"},
	{"gbk", "名称纬经度市县村区山河学校小中医院桥站基地东西南北大水"},
	{"big5", "名稱緯經度市縣村區山河學校小中醫院橋站基地東西南北大水"},
	{"euc-kr", "이름위도경시군구동리학교병원기지대산천소"},
}

// guessCodePage picks the code page under which the text reads most like
// words. guessed is its name, or "" if familiar cells confirm it.
func guessCodePage(data []byte, familiar func(string) bool) (best encoding.Encoding, guessed string) {
	var sample []byte
	for line := range bytes.Lines(data) {
		if len(sample) < 50_000 && !utf8.Valid(line) {
			sample = append(sample, line[:min(len(line), 20_000)]...)
		}
	}
	bestScore := 0
	for _, page := range codePages {
		e, err := FindEncoding(page.name)
		if err != nil {
			continue
		}
		text, _ := e.NewDecoder().String(string(sample)) // these decoders replace what they cannot read
		score, strangers := wordScore([]rune(text), page.common), 0
		endsField := func(r rune) bool { return strings.ContainsRune("\t;,|\"\r\n[]", r) }
		for field := range strings.FieldsFuncSeq(text, endsField) {
			switch {
			case utf8.RuneCountInString(field) == len(field):
			case familiar != nil && familiar(field):
				score += 50
			default:
				strangers++
			}
		}
		if best == nil || score > bestScore {
			best = e
			bestScore = score
			guessed = page.name
			if strangers == 0 {
				guessed = ""
			}
		}
	}
	return best, guessed
}

// wordScore judges each character beyond ASCII by itself and by its neighbours.
func wordScore(text []rune, common string) int {
	score := 0
	for i, r := range text {
		if r < utf8.RuneSelf {
			continue
		}
		before, after := ' ', ' '
		if i > 0 {
			before = text[i-1]
		}
		if i+1 < len(text) {
			after = text[i+1]
		}
		score += fitScore(before, r, after)
		if strings.ContainsRune(common, unicode.ToLower(r)) || strings.ContainsRune(common, r) || r >= 'ぁ' && r <= 'ー' {
			score += 2
			if r >= 0x3000 {
				score += 3
			}
		}
	}
	return score
}

func fitScore(before, r, after rune) int {
	isASCIILetter := func(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }
	besideASCII := isASCIILetter(before) || isASCIILetter(after)
	switch {
	case r == utf8.RuneError || unicode.IsControl(r) || unicode.Is(unicode.Co, r):
		return -10
	case unicode.IsLower(before) && unicode.IsUpper(r), r >= '｡' && r <= 'ﾟ':
		return -3
	case !unicode.IsLetter(r):
		if unicode.IsLetter(before) || unicode.IsLetter(after) {
			return -2
		}
		return 0
	case unicode.Is(unicode.Latin, r):
		// Accents come one or two at a time, among plain letters.
		if besideASCII {
			return 1
		}
		return -2
	case besideASCII:
		return -3
	case r >= 0x3000:
		return 2 // it stands for two bytes
	}
	return 1
}
