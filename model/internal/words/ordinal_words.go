package words

import (
	"maps"
	"slices"
	"strings"
)

// ordinalSeries has each language's ordinals from first on. Commas part the places, and slashes the forms of one.
// Each form takes each of the endings.
var ordinalSeries = []struct{ forms, endings string }{
	{`first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth, eleventh, twelfth, thirteenth,
		fourteenth, fifteenth, sixteenth, seventeenth, eighteenth, nineteenth, twentieth`, ""},
	{"erst, zweit, dritt, viert, fünft, sechst, siebt, acht, neunt, zehnt, elft, zwölft", "e/er/es/ens/wahl/wunsch"},
	{`premier/première, deuxième/seconde, troisième, quatrième, cinquième, sixième, septième, huitième, neuvième,
		dixième`, ""},
	{"primer, segund, tercer, cuart, quint, sext, séptim, octav, noven, décim", "o/a"},
	{"primer, , tercer", ""},
	{"prim, second, terz, quart, quint, sest, settim, ottav, non, decim", "o/a"},
	{"primeir, segund, terceir, quart, quint, sext, sétim, oitav, non, décim", "o/a"},
	{"eerste, tweede, derde, vierde, vijfde, zesde, zevende, achtste, negende, tiende", ""},
	{`første, anden/andet/andre, tredje, fjerde, femte, sjette, syvende/sjuende, ottende/åttende, niende, tiende`, ""},
	{"første, andet/andre, tredje, fjerde, femte", "valg"},
	{"första, andra, tredje, fjärde, femte, sjätte, sjunde, åttonde, nionde, tionde", "/handsval"},
	{"ensimmäinen, toinen, kolmas, neljäs, viides, kuudes, seitsemäs, kahdeksas, yhdeksäs, kymmenes", ""},
	{"pierwsz, , , czwart, piąt, szóst, siódm, ósm, dziewiąt, dziesiąt", "y/a/e"},
	{", drugi/druga/drugie, trzeci/trzecia/trzecie", ""},
	{", druh, , čtvrt, pát, šest, sedm, osm, devát, desát", "ý/á/é"},
	{"první, , třetí", ""},
	{`primul, doilea/doua, treilea/treia, patrulea/patra, cincilea/cincea, șaselea/șasea, șaptelea/șaptea,
		optulea/opta, nouălea/noua, zecelea/zecea`, ""},
	{"első, második, harmadik, negyedik, ötödik, hatodik, hetedik, nyolcadik, kilencedik, tizedik", ""},
	{"birinci/ilk, ikinci, üçüncü, dördüncü, beşinci, altıncı, yedinci, sekizinci, dokuzuncu, onuncu", ""},
	{"πρώτ, δεύτερ, τρίτ, τέταρτ, πέμπτ, έκτ, έβδομ, όγδο, ένατ, δέκατ", "ος/η/ο"},
	{"перв, втор, , четвёрт, пят, шест, седьм, восьм, девят, десят", "ый/ой/ая/ое"},
	{", , третий/третья/третье/третя/третє/третій", ""},
	{"перш, друг, , четверт, п'ят, шост, сьом, восьм, дев'ят, десят", "ий/а/е"},
	{"الأول, الثاني, الثالث, الرابع, الخامس, السادس, السابع, الثامن, التاسع, العاشر", "/ة"},
	{"الأولى", ""},
	{"pertama, kedua, ketiga, keempat, kelima, keenam, ketujuh, kedelapan, kesembilan, kesepuluh", ""},
	{"第一, 第二, 第三, 第四, 第五, 第六, 第七, 第八, 第九, 第十", ""},
	{"一, 二, 三, 四, 五, 六, 七, 八, 九, 十", "位/番/番目"},
	{"首选, 次选", ""},
	{"첫, 두, 세, 네, 다섯, 여섯, 일곱, 여덟, 아홉, 열", "번째"},
	{"첫째, 둘째, 셋째, 넷째, 다섯째, 여섯째, 일곱째, 여덟째, 아홉째, 열째", ""},
}

// alsoNames are ordinals that are as often a person's or a place's name. They count only beside a noun.
var alsoNames = NewList("andre, andra, anden, nona, nono, pate, pata, paty, patra")

// ordinalWords gives the place that each ordinal word names.
var ordinalWords = func() map[string]float64 {
	places := map[string]float64{}
	for _, series := range ordinalSeries {
		for i, forms := range strings.Split(series.forms, ",") {
			for _, form := range spellings(strings.ReplaceAll(forms, "/", ",")) {
				for ending := range strings.SplitSeq(series.endings, "/") {
					places[spell(tokenize(form+ending))] = float64(i + 1)
				}
			}
		}
	}
	return places
}()

func ordinalPhrases() string { return strings.Join(slices.Collect(maps.Keys(ordinalWords)), ",") }
