package importer

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"sortie/model/internal/names"
)

// vocabulary is a list of phrases that mean one thing, likeliest first, in the
// form that names.Words gives.
type vocabulary []string

func phrases(list string) vocabulary {
	var v vocabulary
	for phrase := range strings.SplitSeq(list, ",") {
		v = append(v, strings.Join(names.Words(phrase), " "))
	}
	return v
}

var (
	nameWords = phrases(`name, target, target name, site name, place name, location name, site, place, nom,
		nombre, nome, naam, navn, namn, nazwa, název, название, имя, bezeichnung, ziel, ort, lieu, sitio, cible,
		名称, 名前, 施設名, 地点名, 名稱, 이름, title, label, waypoint, point, station, facility, shelter, asset,
		stop, location, item, option, alternative`)
	idWords  = phrases("id, no, nr, n, num, number, index, ref, code, fid, objectid, row, 番号")
	latWords = phrases(`latitude, lat, breite, breitengrad, latitud, latitudine, breedtegraad, breddegrad,
		szerokość, широта, enlem, 緯度, 纬度, 위도`)
	lonWords = phrases(`longitude, lon, long, lng, längengrad, länge, laenge, longitud, longitudine,
		lengtegraad, lengdegrad, długość, долгота, boylam, 経度, 经度, 經度, 경도`)
	xWords = phrases(`x, easting, east, e, ost, rechtswert, x coordinate, x coord, xcoord, point x,
		pos x, utm e, utm x, utm easting`)
	yWords = phrases(`y, northing, north, n, nord, hochwert, y coordinate, y coord, ycoord, point y,
		pos y, utm n, utm y, utm northing`)
	zoneWords     = phrases("utm zone, zone, grid zone, zona, fuseau")
	positionWords = phrases(`position, coordinates, coordinate, coords, mgrs, utm, usng, grid,
		grid reference, grid ref, gps, latlon, latlng, latlong, koordinaten, coordonnées, coordenadas, wkt,
		geometry, location, 座標`)
	notesWords = phrases(`notes, note, description, desc, comment, comments, cmt, remarks, remark, details,
		reason, why, bemerkung, bemerkungen, beschreibung, kommentar, remarque, remarques, commentaire, notas,
		備考, address, adresse, 住所`)
	roleWords    = phrases("role, type, kind, category, base, is base, rolle, typ, tipo, 種別")
	baseWords    = phrases("base, origin, home, depot, launch")
	leftOutWords = phrases("left out, leave out, skip, skipped, exclude, excluded")

	totalWords = phrases(`total, totals, grand total, sum, row sum, row total, column sum, column total,
		subtotal, mean, average, avg, median, mean rank, average rank, sum of ranks, overall, overall rank,
		consensus, final rank, borda, wins, count, check, min, max, stdev, summe, gesamt, mittelwert, somme,
		moyenne, suma, promedio, media, totale, totaal, итого, 合計, 平均`)
	expertWords = phrases(`expert, expert name, your name, name, full name, voter, respondent, assessor,
		reviewer, rater, judge, panelist, member, team, agency, who, participant, experte, experto, nom, nombre,
		氏名, 名前, email, email address, username`)
	timeWords = phrases(`timestamp, date, time, start time, completion time, last modified time,
		submitted, submitted at, zeitstempel, horodateur, marca temporal, タイムスタンプ`)
	weightWords = phrases("weight, weights, weighting, gewicht, poids, peso")
	rankWords   = phrases(`rank, ranks, ranking, rankings, ranked, order, sequence, rang, rangfolge,
		reihenfolge, classement, ordre, orden, 順位`)
	scoreWords = phrases(`score, scores, scoring, points, rating, ratings, stars, punkte, bewertung,
		puntos, puntuación, 点数, 得点`)
	amountWords = phrases(`urgency, importance, severity, need, risk, head count, headcount, people,
		persons, population, casualties, evacuees, capacity, 人数`)
	voteWords = phrases(`vote, votes, tally, ballot, ballots, before, priority, priorities, preference,
		preferences, expert, experts, marks, pairs, pairwise, stimmen, voix, votos, 投票`)
	legWords = phrases(`legs, leg, distance, distances, dist, km, metres, meters, miles, minutes, times,
		travel, duration, durations, cost, costs, entfernung, entfernungen, distanz, distancia, distancias, 距離`)
	closedWords = phrases(`closed, road closed, blocked, impassable, no route, inf, infinity, infinite,
		gesperrt, geschlossen, unpassierbar, fermé, fermée, barré, barrée, bloqué, bloquée, cerrado, cerrada,
		cortado, cortada, bloqueado, bloqueada, chiuso, chiusa, fechado, fechada, gesloten, afgesloten, stengt,
		lukket, spærret, stängd, stängt, avstängd, zamknięte, zamknięty, zamknięta, uzavřeno, zavřeno, kapalı,
		закрыто, закрыт, закрыта, перекрыто, 通行止め, 通行止, 閉鎖, 封闭, 关闭, 封閉, 關閉, 폐쇄, 통행금지`)
	// genericWords make up sheet names and headings that name no expert.
	genericWords = slices.Concat(rankWords, scoreWords, voteWords, phrases(`sheet, tabelle, feuil, feuille,
		hoja, foglio, blad, ark, arkusz, planilha, folha, list, лист, シート, 工作表, table, data, matrix, form,
		responses, your, my, the, of, first, is, answer, answers, value, target, targets, site, sites, name`))

	yesWords   = phrases("x, yes, y, true, ja, j, oui, si, sim, да, wahr, vrai, はい")
	noWords    = phrases("no, n, false, nein, non, nee, нет, falsch, faux, いいえ")
	blankWords = phrases(`na, n a, none, null, nan, blank, unranked, not ranked, no opinion, no vote, tie,
		tied, equal, same, either, both, abstain, skip`)
)

var remarkInBrackets = regexp.MustCompile(`\s*[(\[（].*$`)

// rank is the place in the list of the phrase that the heading is, a remark in
// brackets aside; or -1.
func (v vocabulary) rank(heading string) int {
	if heading == "" || len(heading) > 200 {
		return -1
	}
	return slices.Index(v, strings.Join(names.Words(remarkInBrackets.ReplaceAllString(heading, "")), " "))
}

func (v vocabulary) is(heading string) bool { return v.rank(heading) >= 0 }

// in reports whether the text has one of the phrases among its words.
func (v vocabulary) in(text string) bool {
	spaced := " " + strings.Join(names.Words(text), " ") + " "
	return slices.ContainsFunc(v, func(phrase string) bool {
		return strings.Contains(spaced, " "+phrase+" ") || phrase >= "\u3000" && strings.Contains(spaced, phrase)
	})
}

// isGeneric is true of "Sheet1", "Your ranking" and the like, but not of "Expert 3".
func isGeneric(name string) bool {
	words := names.Words(remarkInBrackets.ReplaceAllString(name, ""))
	if len(words) > 0 && strings.HasPrefix(words[0], "expert") && strings.ContainsAny(name, "0123456789") {
		return false
	}
	return !slices.ContainsFunc(words, func(word string) bool {
		word = strings.TrimRightFunc(word, unicode.IsDigit)
		return word != "" && !slices.Contains(genericWords, word)
	})
}

// isBlank is true of the ways to write that a cell has nothing to say.
func isBlank(text string) bool {
	return strings.Trim(text, "-–—_./\\=·?* ") == "" || len(text) < 12 && blankWords.is(text)
}

// isClosed is true of the ways to write that a leg cannot be travelled.
func isClosed(text string) bool {
	return strings.TrimPrefix(text, "+") == "∞" || closedWords.is(text) && !strings.HasPrefix(text, "-")
}

func isYes(text string) bool {
	return text != "" && strings.Trim(text, "✓✔☑✅×✕✗✘○◯●•\ufe0f") == "" || yesWords.is(text)
}

// familiar helps to choose a text file's code page.
func (j *job) familiar(text string) bool {
	return j.known != nil && j.known.find(text) >= 0 || nameWords.is(text) || latWords.is(text) || lonWords.is(text)
}
