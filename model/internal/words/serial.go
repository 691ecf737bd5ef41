package words

const serialMarks = `no, nr, number, id, s n, sn, lfd, serial, index, row, item no, num, idx, sl no, sr no, s no, sno,
	seq no, nummer, lfdnr, laufende nummer, zeile, numéro, nro, núm, volgnummer, volgnr, løbenummer, løpenummer,
	löpnummer, lp, l p, numer, číslo, poř č, nr crt, număr, sorszám, ssz, sıra no, α α, αριθμός, номер, п п, з п,
	رقم, الرقم, تسلسل, التسلسل, nomor, no urut, 番号, 連番, 通番, 項番, 序号, 序號, 编号, 編號, 번호, 연번, 순번`

// Serial has the words that mark a numbering when they stand in a heading. A List has no signs: IsSerial knows "#".
var Serial = NewList(serialMarks)

const (
	serialMark = firstOwnRole << iota
	numbered
	serialFiller
)

var serialLexicon = newLexicon(map[role]string{
	serialMark: serialMarks + `, #, n°, s/n, l.p, α/α, п/п, з/п, poř. č, nr. crt, ortsnummer, objektnummer,
		standortnummer, objektnr, standortnr`,
	numbered: `site, target, place, location, item, line, record, entry, point, waypoint, station, facility, shelter,
		asset, stop, option, building, village, object, map, ref, reference, running, sequence, seq, order, response,
		respondent, ballot, form, sl, sr, s, ort, ziel, objekt, standort, laufende, lieu, cible, ordre, sitio, lugar,
		orden, sito, luogo, local, locatie, sted, plats, kohde, объекта, об'єкта, الموقع, lokasi, 地点, 施設, 整理, 通し,
		管理, 지점, 일련`,
	serialFiller: "of, the, de, du, des, del, d, do, di, der",
})

// IsSerial reports whether a heading stands over a numbering of the rows, as "Site no." and "#" do.
// "Expert no. 2" and "No. of people" do not.
func IsSerial(heading string) bool {
	if heading == "" || len(heading) > longestHeading {
		return false
	}
	isSerial := func(text string) bool {
		s := serialLexicon.read(text)
		return s.has(serialMark) && !s.has(unknownWord|numeral)
	}
	heading = withoutRemark(heading)
	return isSerial(heading) || isSerial(partCamelCase(heading))
}

var labelNouns = NewList(`key, map key, label, marker, map marker, pin, tag, code, listed, list order, as listed`)

// MayBeSerial is true of a heading that names a thing and no person, as "Item" and "Map ref" do. Over numbers
// that count up, it heads a numbering.
func MayBeSerial(heading string) bool {
	if len(heading) > longestHeading {
		return false
	}
	s := serialLexicon.read(withoutRemark(heading))
	return s.has(numbered|serialMark) && !s.has(unknownWord|numeral) || labelNouns.Is(heading)
}
