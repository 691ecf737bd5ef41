package words

// The roles of the words that head a pair.
const (
	precedes = firstOwnRole << iota // what is named before it goes before what is named after it
	follows
	earlierRole // the column so headed goes first
	laterRole
	vagueEarlier
	vagueLater
	denial
	rowNoun
	columnNoun
	pairFiller
)

var pairLexicon = newLexicon(map[role]string{
	precedes: `before, precedes, precede, followed by, ahead of, prior to, earlier than, sooner than, over,
		above, beats,
		beat, outranks, wins against, wins over, preferred to, more urgent than, more important than, higher than,
		higher priority than, better than, blocks, prerequisite for, prerequisite of, required by, required for,
		needed for, predecessor of, vor, gefolgt von, früher als, wichtiger als, dringender als, schlägt,
		voraussetzung für, avant, précède, suivi de, suivi par, plus urgent que, plus important que, préféré à, antes,
		precede a, seguido de, seguido por, más urgente que, más importante que, prima di, prima del, prima della,
		seguito da, più urgente di, mais urgente que, vóór, gevolgd door, eerder dan, før, före, innan, ennen, przed,
		před, înainte, înaintea, πριν, перед, до того как, раньше чем, важнее, قبل, sebelum, 先于, 早于, 优先于, 优于`,
	follows: `after, follows, follow, preceded by, behind, later than, depends on, depend on, dependent on, requires,
		needs, waits for, wait for, blocked by, loses to, beaten by, less urgent than, less important than,
		lower than, lower priority than, worse than, successor of, nach, folgt auf, folgt, hängt ab von, abhängig von,
		benötigt, später als, après, suit, précédé de, précédé par, dépend de, moins urgent que, después, tras,
		sigue a, depende de, precedido por, menos urgente que, dopo, segue, dipende da, preceduto da, depois, após,
		na, volgt op, afhankelijk van, later dan, efter, etter, po, zależy od, závisí na, după, depinde de, μετά,
		после, зависит от, після, залежить від, بعد, setelah, sesudah, 晚于, 后于, 依赖`,
	earlierRole: `earlier, first, winner, winners, wins, preferred, higher, sooner, prerequisite, prerequisites,
		beforehand,
		predecessor, predecessors, previous, dependency, dependencies, more urgent, more important, better, früher,
		zuerst, vorher, davor, erst, gewinner, sieger, vorgänger, voraussetzung, bevorzugt, wichtiger, dringender,
		d'abord, premier, plus tôt, gagnant, préféré, prérequis, préalable, prédécesseur, plus urgent, primero,
		anterior, ganador, preferido, requisito, predecesor, más urgente, primo, vincitore, precedente, prerequisito,
		primeiro, vencedor, eerst, eerder, winnaar, voorganger, først, först, tidligere, tidigare, vinder, vinner,
		vinnare, ensin, aiemmin, voittaja, najpierw, wcześniej, zwycięzca, poprzednik, nejprve, dříve, vítěz, întâi,
		câștigător, először, előbb, korábban, győztes, kazanan, önceki, πρώτα, νωρίτερα, νικητής, сначала, раньше,
		победитель, предшественник, спочатку, раніше, переможець, أولا, الفائز, pertama, lebih dulu, pemenang, 先行,
		勝者, 前提, 胜者, 前置, 먼저, 선행, 승자`,
	laterRole: `later, second, then, loser, losers, loses, lower, next, successor, successors, afterwards, less urgent,
		less important, worse, not preferred, less preferred, später, danach, nachher, dann, anschließend, verlierer,
		nachfolger, ensuite, puis, plus tard, deuxième, perdant, suivant, successeur, moins urgent, luego, segundo,
		posterior, perdedor, siguiente, sucesor, menos urgente, poi, secondo, perdente, successivo, seguinte, daarna,
		verliezer, volgende, opvolger, senere, senare, derefter, deretter, sedan, taper, förlorare, sitten,
		myöhemmin, häviäjä, potem, później, przegrany, następnik, potom, později, poražený, apoi, utána, később,
		vesztes, kaybeden, sonraki, έπειτα, αργότερα, ηττημένος, затем, потом, позже, проигравший, потім, пізніше,
		لاحقا, ثم, الخاسر, kemudian, kedua, lalu, 後続, 敗者, 次, 败者, 后续, 나중, 다음, 후행, 패자`,
	vagueEarlier: "from, von, desde, van, fra, från, od, от, від, من, dari, prima, önce, előtt, 先, 前, 先に, 之前, 전, 이전",
	vagueLater:   "to, bis, hasta, naar, til, till, إلى, ke, sonra, után, jälkeen, 後, 后, 後で, 之后, 후, 이후",
	denial:       "not, never, cannot, don't, doesn't, nicht, nie, pas, jamais, non, não, niet, ikke, inte, не, 不",
	rowNoun: `row, rows, zeile, zeilen, reihe, ligne, lignes, fila, filas, riga, righe, linha, rij, række, rad, raden,
		rivi, wiersz, wierszem, wierszu, řádek, řádkem, řádku, rând, sor, satır, γραμμή, строка, строкой, строки,
		рядок, рядком, рядка, الصف, baris, 行, 행`,
	columnNoun: `column, columns, col, spalte, spalten, colonne, colonnes, columna, columnas, colonna, coluna, kolom,
		kolonne, kolumn, kolumnen, sarake, kolumna, kolumną, kolumnie, sloupec, sloupcem, sloupci, coloană, oszlop,
		sütun, στήλη, столбец, столбцом, столбца, стовпець, стовпцем, стовпця, العمود, 列, 열`,
	pairFiller: `site, sites, target, targets, place, location, name, stop, item, task, option, priority,
		id, this, that,
		these, it, one, other, the, a, b, is, are, be, must, should, has, have, needs to, need to, come, comes, go,
		goes, only, always, directly, visit, visited, do, done, see, seen, fly, flown, ranked, ranks, ort, ziel,
		standort, kommt, kommen, muss, soll, ist, liegt, nur, besuchen, besucht, werden, der, die, dem, lieu, cible,
		doit, venir, vient, passer, passe, être, est, visité, visiter, seulement, le, la, ce, sitio, lugar, debe, ir,
		va, viene, visitar, visitarse, solo, de, del, que, el, sito, luogo, deve, venire, di, local, vir, vem, locatie,
		moet, komt, komen, sted, plats, skal, må, ska, måste, kommer, komme, komma, musi, być, musí, být, trebuie,
		από, τη, объект, место, должен, идти, идёт, только, يجب, يأتي, harus, lokasi, 地点, 場所, 장소`,
})

// Between two names, these adverbs speak of the left one, or else bring in the right one.
var (
	comesFirst = NewList(`earlier, sooner, is earlier, then, and then, früher, dann, danach, puis, ensuite, luego,
		prima, poi, eerder, daarna, potem, apoi, затем, потом, раньше, потім, раніше, ثم, lalu, kemudian, 然后`)
	comesSecond = NewList("later, is later, später, plus tard, más tarde, позже, пізніше")
)
