package words

// Words that put in doubt which end goes first.
var (
	// Score is a word for numbers of which more goes first.
	Score = NewList(`score, scores, scoring, points, pts, rating, ratings, stars, dots, punkte,
		bewertung, puntos, puntuación, puntaje, punteggio, punti, pontos, pontuação, punten, poäng, poeng, pisteet,
		punkty, ocena, puan, балл, баллы, оценка, skor, nilai, 点数, 得点, 得分, 评分, 分数, 점수`)

	// Amount heads something that is counted or measured, where it is all that a column is called.
	Amount = NewList(`votes, mentions, likes, tally, urgency, importance, severity, need, risk, damage, impact, weight,
		people, population, head count, casualties, stimmen, dringlichkeit, voix, urgence, votos, urgencia, voti,
		stemmen, głosy, голоса, 票数, 人数, 緊急度, 重要度`)

	// Extreme is a word with which a legend speaks of the ends of a scale or of a list.
	Extreme = NewList(`most, least, highest, lowest, higher, lower, best, worst, largest, larger, biggest, bigger,
		smallest, smaller, ascending, descending, increasing, reverse, reversed, backwards, höchste, niedrigste,
		wichtigste, wichtigsten, dringendsten, aufsteigend, le plus, le moins, du moins, croissant, más, menos, più,
		meno, meest, minst, hoogste, laagste, наиболее, наименее, 最`)

	// Turning is such a word in the heading over the answers. In a title it is an everyday one.
	Turning = NewList(`last, later, after, wait, bottom, high, low, less, not, point, rate, out of, zuletzt, dernier,
		último`)
)

// Words that put in doubt whether a line is a ballot.
var (
	// Rank is a word for an order.
	Rank = NewList(`rank, ranks, ranking, rankings, ranked, order, sequence, rang, rangfolge, reihenfolge, platz,
		classement, ordre, orden, ordine, ordem, volgorde, ранг, 順位, 排名, 순위`)

	// Total heads a figure that is computed from the others in its row or column.
	Total = NewList(`total, totals, grand total, subtotal, sum, row sum, row total, column sum, column total, mean,
		average, avg, median, min, max, stdev, std, sd, variance, range, spread, borda, wins, summe, gesamt,
		mittelwert, durchschnitt, somme, moyenne, suma, promedio, totale, totaal, soma, razem, toplam, итого, всего,
		сумма, المجموع, jumlah, 合計, 平均, 合计, 总计, 합계, 평균`)

	// Result heads an outcome of the ballots, as a column or as a sheet.
	Result = NewList(`result, results, consensus, overall, final, combined, aggregate, summary, outcome, agreed,
		decision, ergebnis, auswertung, résultat, résultats, resultado, resultados, risultato, итог, 結果, 结果, 결과`)

	// Record heads a numbering, or a fact about a target.
	Record = NewList(`no, nr, num, number, id, s n, serial, index, row, item, code, ref, zone, sector, category, type,
		residents, population, people, capacity, beds, floors, distance, km, elevation, cost, year, confidence,
		previous, yesterday, old, weight, count, nummer, numéro, número, lp, номер, 番号, 序号, 번호`)

	// Weight may say how much a ballot counts, or for how many.
	Weight = NewList(`weight, weights, weighting, wt, multiplier, influence, count, frequency, freq, voters, votes,
		people, gewicht, gewichtung, anzahl, poids, pondération, effectif, peso, ponderación, weging, aantal, vikt,
		vægt, vekt, paino, waga, вес, 重み, 权重, 가중치`)
)

// Words that only help to name things, and change no vote.
var (
	// Person heads the names of those who vote.
	Person = NewList(`name, expert, voter, respondent, participant, assessor, reviewer, rater, judge, evaluator, member,
		email, e mail, who, experte, nom, nombre, nome, naam, navn, namn, имя, фио, 氏名, 名前, 姓名, 이름`)

	// Comment heads what a respondent wrote.
	Comment = NewList(`comment, comments, remark, remarks, reason, reasons, why, explain, anything else, feedback,
		kommentar, bemerkung, commentaire, commentaires, comentario, comentarios, commento, opmerking, コメント, 备注`)

	// Vote says that a table holds votes of some kind.
	Vote = NewList(`vote, votes, tally, ballot, ballots, before, priority, priorities, preference, preferences, expert,
		experts, marks, pairs, pairwise, stimmen, priorität, voix, priorité, votos, prioridad, voti, 投票`)

	// Generic covers names that name no expert, such as "Sheet1" and "Your ranking".
	Generic = Join(Rank, Score, NewList(`vote, votes, tally, ballot, priority, priorities, before, marks, pairs,
		sheet, tabelle, feuil, feuille, hoja, foglio, blad, ark, arkusz,
		planilha, лист, シート, 工作表, table, data, matrix, form, responses, response, your, my, the, of, first, answer,
		answers, value, target, targets, site, sites, name, row, column`))
)

// Scales name classes from first to last. They only choose which order is offered first.
var Scales = []List{
	NewList(`critical, immediate, now, highest, extremely high, very high, very urgent, urgent, high, soon, medium,
		moderate, normal, low, later, not urgent, can wait, very low, lowest, none`),
	NewList(`essential, extremely important, very important, important, moderately important, somewhat important,
		neutral, slightly important, less important, not very important, not so important, not important, unimportant,
		not at all important, not important at all`),
	NewList(`strongly agree, agree, somewhat agree, neutral, neither agree nor disagree, somewhat disagree, disagree,
		strongly disagree`),
	NewList("excellent, very good, good, fair, poor, very poor"),
	NewList("must, should, could, won't"),
	NewList("red, orange, amber, yellow, green"),
	NewList("yes, maybe, no"),
	NewList("sehr hoch, hoch, mittel, niedrig, gering, sehr niedrig"),
	NewList("très haute, haute, élevée, moyenne, basse, faible"),
	NewList("muy alta, alta, alto, media, medio, baja, bajo, bassa, baixa, muy baja"),
	NewList("高, 中, 低"),
	NewList("one, two, three, four, five, six, seven, eight, nine, ten"),
	NewList("i, ii, iii, iv, v, vi, vii, viii, ix"),
	NewList("a, b, c, d, e, f, g"),
}
