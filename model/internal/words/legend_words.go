package words

// The roles of the words in a legend.
const (
	equals     = firstOwnRole << iota // says outright that a definition follows: "=", "being"
	copula                            // "is"
	purpose                           // "for"
	colon                             // or a dash
	upTo                              // in a range, and in "give 5 to"
	opening                           // a bracket
	clause                            // may begin a definition: "where", "and"
	giving                            // "give"
	article                           // also the other small words that say nothing
	oneThing                          // "site"
	manyThings                        // "sites": a number beside it counts them
	counter                           // a number after it is a name: "Day 2"
	figure                            // "number", "score"
	unit                              // "points"
	ranking                           // "rank"
	most
	least
	high
	low
	negation
	quality // more of it goes first: "urgent"
	soonest
	latest
	verdict   // "best" and "worst", which turn round when they speak of damage
	harm      // "damage"
	noOpinion // "not ranked"

	link       = equals | copula | purpose | colon
	descriptor = most | least | high | low | negation | quality | soonest | latest
)

var legendLexicon = newLexicon(map[role]string{
	equals: `=, ==, =>, ->, →, being, means, meaning, equals, indicates, indicating, represents, representing, denotes,
		mean, indicate, stands for,
		bedeutet, heißt, entspricht, steht für, étant, signifie, correspond à, significa, indica, essendo,
		betekent, staat voor, betyder, betyr, tarkoittaa, oznacza, znamená, înseamnă, fiind, jelenti, σημαίνει,
		означает, означає, يعني, تعني, berarti, 表示, 代表`,
	copula: `is, are, as, goes, go, comes, gets, get, ist, sind, als, est, c'est, es, è, é, er, är, on, jest, je, este,
		είναι, это, це, هو, هي, adalah, が, は, を, 为, 為, 是, 이, 가, 은, 는, ほど, 越, 수록, desto, umso`,
	purpose: "for, für, pour, para, per, voor, för, dla, pro, pentru, για, для, untuk",
	colon:   ":, -",
	upTo: `to, -, ~, 〜, through, bis, à, au, al, hasta, até, tot, til, till, do, până la, έως, до, إلى,
		sampai, から, 到, 至`,
	opening: "(, [",
	clause: `where, with, and, while, use, using, scale, wobei, mit, und, où, avec, et, donde, con, y, siendo, dove, e,
		onde, com, sendo, waarbij, met, hvor, där, og, och, jossa, gdzie, kde, unde, ahol, όπου, где, и, де, حيث,
		di mana, dan, from, von, de, da, van, fra, från, od, от, від, 其中`,
	giving: `give, assign, award, put, mark, write, enter, geben sie, gib, vergeben sie, donnez, attribuez, mettez,
		asigne, asigna, ponga, assegna, atribua, geef`,
	article: `the, a, an, your, our, of, in, it, be, to be, that, should, must, will, needs to, visit,
		visited, see, seen, to visit, to go, to see, you would, you want, we should, you think,
		fly, flown, do, done, go, goes, am, der, die, das, den, dem, wird, besuchen, le, la, l, les, el, lo, los, las,
		il, o, os, de, del, di, het, det, cel, cea, en, az, το, η, ο, yang, 的, の, に, 程度, 度, です, 함, 한`,
	oneThing: `site, target, place, one, location, choice, option, ort, ziel, wahl, lieu, choix, sitio,
		lugar, sito, local`,
	manyThings: `sites, targets, places, ones, locations, choices, options, priorities, items, orte, ziele, standorte,
		lieux, priorités, sitios, lugares, prioridades, siti, luoghi, locais, locaties`,
	counter: `day, question, q, round, part, section, step, phase, stage, week, page, sheet, table, form, team, group,
		expert, sector, zone, area, flight, sortie, mission, version, item, task, shift, session, annex, figure, #,
		tag, frage, runde, teil, schritt, woche, tabelle, gruppe, jour, tour, partie, étape, semaine, équipe, día,
		pregunta, ronda, parte, paso, fase, semana, equipo, grupo, giorno, domanda, pergunta, dag, vraag, ronde,
		spørgsmål, spørsmål, fråga, päivä, kysymys, dzień, pytanie, otázka, ziua, întrebarea, soru, ερώτηση, день,
		вопрос, питання, اليوم, السؤال, hari, pertanyaan, 第, 問, 質問, 设问, 问题, 질문`,
	figure: `number, numbers, score, scores, value, values, rating, ratings, zahl, zahlen, wert, werte, punktzahl,
		chiffre, nombre, note, valeur, número, valor, puntuación, puntaje, valore, punteggio, pontuação, getal,
		cijfer, tal, tall, siffra, värde, luku, liczba, číslo, число, балл, оценка, бал, angka, nilai, 数字, 数値, 点数,
		数值, 分数, 分值, 숫자, 점수`,
	unit: `points, point, pts, pt, stars, star, ★, ⭐, punkte, punkt, sterne, stern, étoiles, étoile, puntos, punto,
		estrellas, estrella, punti, stelle, stella, pontos, ponto, estrelas, estrela, punten, punt, sterren, ster,
		poäng, poeng, stjerner, stjerne, stjärnor, stjärna, pistettä, piste, tähteä, tähti, punkty, punktów, pkt,
		gwiazdki, gwiazdek, bodů, puncte, stele, pont, csillag, puan, yıldız, βαθμοί, αστέρια, балл, балла, баллов,
		звезды, звёзд, бали, балів, نقاط, نجوم, poin, bintang, 点, 分, 星, つ星, 颗星, 점`,
	ranking: `rank, ranks, ranking, ranked, order, sort, list, rang, rangfolge, reihenfolge, platz, classez,
		classement, ordre, ordene, orden, ordine, ordem, volgorde`,

	most: veryWords + "," + extremelyWords + `, most, more, greatest, utmost, mehr, meisten, größte, plus, más, mayor,
		più, maggiore, mais, maior, meest, meer, mest, mer, mere, eniten, najbardziej, bardziej, nejvíce, mai,
		leginkább, daha, πιο, самый, самая, самое, наиболее, более, найбільш, більш, الأكثر, أكثر, paling, lebih, 最も,
		一番, より, 最, 更, 가장, 제일`,
	least: lessWords + `, least, slightly, little, minor, minimal, wenigsten, kaum, menor, minore, minst, mindst,
		vähiten, najmniej, nejméně, legkevésbé, наименее, найменш, الأقل, あまり`,
	high: highWords + "," + highestWords + `, higher, larger, largest, bigger, biggest, greater, maximum, max, höher,
		höhere, höchsten, größer, größere, grand, hoger, hogere, højere, høyere, högre, wyższa, vyšší, выше, больше,
		вище, الأعلى, أعلى, 大きい, 大, が高い, が最も高い, が大きい, 越大, 越高, 높을, 클, 가 높을, 가 클`,
	low: lowWords + "," + lowestWords + `, lower, smaller, smallest, minimum, niedrigere, niedrigsten, geringsten,
		kleiner, kleinere, kleinste, petit, lager, lagere, lavere, lägre, niższa, nižší, ниже, меньше, нижче, الأدنى,
		小さい, 小, が低い, が最も低い, が小さい, 越小, 越低, 낮을, 작을, 가 낮을, 가 작을`,
	negation: notWords + "," + notAtAllWords + `, isn't, never, kein, keine, aucun, aucune, sin, sem, geen,
		ingen, ない, 않`,
	quality: urgentWords + "," + importantWords + "," + criticalWords + "," + priorityWords + `, urgently, pressing,
		need,
		severe, serious, needed, in need, at risk, preferred, favourite, favorite, favoured, wanted, dangerous,
		valuable, damage, damaged, affected, dringender, dringlicher, wichtiger, prioritaire, prioritario,
		prioritaria, grave, préféré, preferido, preferito, belangrijke, belangrijker, dringender, urgenter, إلحاحا,
		緊急性, 優先順位, 우선`,
	soonest: nowWords + `, first, 1st, top, soon, first stop, top pick, first pick, first visit,
		sooner, soonest, earlier, earliest, cannot wait, can't wait, worst hit,
		worst affected, worst damage, worst damaged, zuerst, erste, erster, erstes, früher, eher, dringendsten,
		dringendste, dringlichsten, dringlichste, wichtigsten, wichtigste, oberste, premier, première, en premier,
		d'abord, tôt, primero, primera, primer, antes, primo, prima, urgentissimo, primeiro, primeira, eerst, eerste,
		eerder, belangrijkst, belangrijkste, dringendst, urgentst, urgentste, først, første, först, första, vigtigst,
		vigtigste, viktigst, viktigste, viktigast, viktigaste, ensin, ensimmäinen, kiireellisin, tärkein, najpierw,
		pierwszy, najpilniejsze, najpilniejszy, najpilniejsza, najważniejsze, najważniejszy, první, nejnaléhavější,
		nejdůležitější, primul, első, először, legsürgősebb, legfontosabb, ilk, önce, πρώτο, πρώτα, σημαντικότερο,
		первый, первым, срочнее, важнее, перший, найтерміновіший, найтерміновіше, найважливіший, найважливіше,
		الأول, أولا, الأهم, pertama, terpenting, 最初, 先, 最優先, 首先, 먼저, 최우선`,
	latest: laterWords + "," + canWaitWords + "," + unimportantWords + "," + notUrgentWords + `, last, latest, bottom,
		zuletzt, letzte, letzter, letztes, unwichtigsten, unwichtigste, dernier, dernière, en dernier, último, última,
		laatst, laatste, sidst, sidste, sist, siste, sista, viimeinen, viimeisenä, ostatni, poslední, ultimul, utolsó,
		en son, τελευταίο, последний, последним, останній, الأخير, terakhir, 最後, 最后, 마지막`,
	soonest | verdict: `best, better, beste, besten, besser, meilleur, meilleure, mejor, migliore, melhor, bedst, bäst,
		paras, najlepszy, nejlepší, лучший, лучше`,
	latest | verdict: `worst, worse, schlechteste, schlechtesten, schlechter, pire, peor, peggiore, pior, slechtst,
		sämst, худший, хуже`,
	harm: `damage, damaged, condition, state, severity, situation, flooding, schaden, schäden, zustand, dégâts, état,
		daño, daños, estado, danni, danos, schade`,
	noOpinion: `not ranked, unranked, no rank, not rated, unrated, no opinion, no answer, no vote, don't know, not sure,
		unknown, n/a, na, not applicable, not assessed, blank, skip, abstain, keine angabe, weiß nicht,
		nicht bewertet, sans avis, ne sais pas, non classé, no sabe, no sé`,
})
