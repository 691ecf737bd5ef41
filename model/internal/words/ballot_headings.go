package words

// The headings of who voted, when, and for how much it counts.
var (
	// Expert heads those who vote, teams and agencies included.
	Expert = NewList(`expert, expert name, your name, name, full name, voter, respondent, assessor,
		reviewer, rater, judge, panelist, member, team, agency, who, participant, experte, experto, nom, nombre,
		氏名, 名前, email, email address, username, ` + persons + "," + teams + `,
		respondent name, voter name, participant name, assessor name, team name, agency name, what is your name,
		e mail, e mail address, user name, ihr name, votre nom, nom et prénom, su nombre, nombre completo, nome,
		naam, navn, namn, nimi, imię i nazwisko, jméno, nume, név, ad soyad, adı soyadı, όνομα, ονοματεπώνυμο, фио,
		имя, піб, ім'я, الاسم, nama, お名前, 姓名, 이름, 성명`)

	// Time heads when a response was sent.
	Time = NewList(`timestamp, date, time, start time, completion time, last modified time,
		submitted, submitted at, zeitstempel, horodateur, marca temporal, タイムスタンプ,
		time stamp, date time, datetime, date and time, submission date, submission time, date submitted,
		submitted on, submitdate, submit date, recorded date, end date, end time, start date, startdate, enddate,
		date started, date last action, datestamp, created, created at, completed at, updated at, last modified,
		datum, uhrzeit, zeit, zeitpunkt, startzeit, fertigstellungszeit, heure, horodatage, heure de début,
		heure de fin, date de soumission, fecha, hora, fecha y hora, marca de tiempo, hora de inicio,
		hora de finalización, informazioni cronologiche, data e ora, ora di inizio, ora di completamento,
		carimbo de data hora, data e hora, hora de conclusão, tijdstempel, tijdstip, begintijd, tijd van voltooien,
		tidsstempel, tidsmerke, tidstämpel, tidspunkt, tidpunkt, dato, starttid, aikaleima, päivämäärä,
		sygnatura czasowa, znacznik czasu, časová značka, časové razítko, marcaj de timp, időbélyeg, időpont,
		zaman damgası, tarih, χρονική σήμανση, ημερομηνία, отметка времени, дата, время, позначка часу, طابع زمني,
		الطابع الزمني, التاريخ, cap waktu, stempel waktu, tanggal, waktu, 日時, 回答日時, 開始時刻, 完了時刻, 日付,
		时间戳记, 时间戳, 時間戳記, 提交时间, 提交答卷时间, 日期, 타임스탬프, 제출 시간, 날짜`)

	// Weight heads how much a ballot counts.
	Weight = NewList(`weight, weights, weighting, gewicht, poids, peso,
		expert weight, vote weight, voting weight, voter weight, wt, multiplier, gewichtung, stimmgewicht,
		voting power, counts as, gewichtungsfaktor, gewichtsfaktor, vægtning, vekting, viktning,
		influence, credibility, share of vote, vote share, expert importance, importance of expert, multiplikator,
		pondération, coefficient, ponderación, pesi, ponderação, weging, wegingsfactor, vægt, vekt, vikt, paino,
		painoarvo, painokerroin, waga, váha, pondere, súly, ağırlık, βάρος, βαρύτητα, вес, вага, الوزن, وزن, bobot,
		重み, ウェイト, 权重, 權重, 가중치`)

	// Count heads how many voters a row stands for.
	Count = NewList(`count, voters, number of voters, frequency, n, votes, number, experts, how many, freq,
		no of voters, num voters, n voters, voter count, number of votes, no of votes, number of experts,
		respondents, number of respondents, ballots, number of ballots, responses, number of responses, occurrences,
		anzahl, häufigkeit, anzahl stimmen, anzahl wähler, stimmen, effectif, fréquence, votants, nombre de votants,
		nombre de voix, cantidad, frecuencia, recuento, votantes, número de votantes, conteggio, frequenza, votanti,
		quantidade, frequência, contagem, aantal, frequentie, antal, antall, frekvens, lukumäärä, määrä, liczba,
		liczba głosów, počet, četnost, frecvență, darab, gyakoriság, sayı, adet, sıklık, πλήθος, συχνότητα,
		количество, частота, кількість, العدد, التكرار, frekuensi, jumlah pemilih, 件数, 度数, 回答者数, 投票者数,
		数量, 频数, 投票人数, 빈도, 응답자 수, 투표자 수`)
)

// The headings of what stands beside ballots.
var (
	// Account heads the login from which a response was sent, which a team may share.
	Account = NewList(`username, user name, submitted by, enumerator, benutzername, nutzername, nom d'utilisateur`)

	// FormRecord heads what a form notes of a response by itself, besides its times and IDs.
	FormRecord = NewList(`status, response type, ip address, progress, duration, finished, location latitude,
		location longitude, distribution channel, user language, last page, start language, seed, total time, key,
		submitter name, attachments present, attachments expected, review state, edits, form version, uuid, end,
		today, validation status, submitted by, version, index`)

	// Voters heads a number of people. Beside ballots that have no names, it counts those who gave each.
	Voters = NewList(`people, persons, participants, members, supporters, delegates, personen, teilnehmer, personnes,
		personas, participantes, persone, pessoas, personer, osób, человек, 人数`)

	// Standing heads the places in an order, where it stands over numbers.
	Standing = NewList(`place, position, pos, priority, prio, preference, choice, platz, priorität, priorité, puesto,
		posición, prioridad, posto, posizione, priorità, posição, prioridade, plaats, prioriteit, plads, plass,
		placering, prioritet, sija, miejsce, priorytet, место, приоритет`)

	// Collective heads what is the whole panel's, though it may also be an expert's name.
	Collective = NewList(`decision, plan, panel, group, all, everyone, agreed, joint, majority, entscheidung, alle,
		gruppe, décision, tous, groupe, decisión, todos, grupo, decisione, tutti`)

	// Grouping heads a number that sorts the targets into groups.
	Grouping = NewList(`zone, sector, district, ward, region, area, category, type, cluster, sektor, bezirk, gebiet,
		kategorie, secteur, quartier, catégorie, zona, distrito, categoría, settore`)

	// Strength heads how much one of a pair is preferred. A vote has no strength.
	Strength = NewList(`intensity, strength, scale, how much, by how much, saaty, confidence, intensität, stärke,
		intensité, intensidad, intensità, intensidade`)
)

const (
	persons = `expert, voter, respondent, assessor, reviewer, rater, judge, panelist, panellist, member, participant,
		evaluator, inspector, surveyor, enumerator, person, team member, panel member, decision maker, submitted by,
		completed by, filled in by, ranked by, experte, expertin, teilnehmer, teilnehmerin, bewerter, gutachter,
		befragter, répondant, votant, évaluateur, experto, experta, votante, evaluador, encuestado, participante,
		esperto, valutatore, partecipante, especialista, avaliador, respondente, deskundige, deelnemer, beoordelaar,
		ekspert, deltager, deltaker, deltagare, asiantuntija, vastaaja, arvioija, uczestnik, odborník, hodnotitel,
		szakértő, válaszadó, uzman, katılımcı, ειδικός, εμπειρογνώμονας, эксперт, участник, респондент, експерт,
		учасник, الخبير, خبير, المشارك, ahli, pakar, responden, penilai, 回答者, 専門家, 評価者, 投票者, 专家, 專家,
		评委, 受访者, 전문가, 응답자, 평가자`
	teams = `team, agency, organisation, organization, department, service, unit, crew, group, stakeholder,
		institution, behörde, abteilung, fachdienst, einheit, équipe, agence, organisme, equipo, agencia,
		organización, servicio, squadra, organizzazione, equipe, organização, órgão, organisatie, dienst, afdeling,
		organisasjon, myndighet, etat, tiimi, organisaatio, zespół, jednostka, organizacja, tým, organizace, echipă,
		organizație, csapat, szervezet, ekip, kurum, ομάδα, φορέας, команда, организация, служба, організація,
		الفريق, الجهة, instansi, organisasi, 所属, チーム, 機関, 部署, 单位, 团队, 部门, 소속, 기관, 부서`
)

// The headings that say what a table's numbers are.
var (
	// Vote says that a table holds votes of some kind.
	Vote = NewList(`vote, votes, tally, ballot, ballots, before, priority, priorities, preference,
		preferences, expert, experts, marks, pairs, pairwise, stimmen, voix, votos, 投票,
		voting, poll, prio, abstimmung, stimmzettel, priorität, prioritäten, präferenz, paarvergleich, priorité,
		priorités, voto, votación, prioridad, prioridades, preferencia, voti, votazione, priorità, preferenza,
		preferenze, votação, prioridade, stemmen, prioriteit, voorkeur, stemmer, röster, prioritet, prioritering,
		äänet, prioriteetti, głosy, głosowanie, priorytet, hlasy, hlasování, voturi, prioritate, szavazat,
		szavazatok, prioritás, oylar, oylama, öncelik, ψήφοι, προτεραιότητα, голоса, голосование, приоритет,
		голоси, голосування, пріоритет, الأصوات, التصويت, الأولوية, suara, 優先度, 优先级, 優先級, 투표, 우선순위`)

	// Rank says that 1 is first.
	Rank = NewList(`rank, ranks, ranking, rankings, ranked, order, sequence, rang, rangfolge,
		reihenfolge, classement, ordre, orden, 順位,
		rank order, visit order, ordering, rangliste, rangordnung, platzierung, ränge, classez, classer, rangs,
		rango, clasificación, ordene, ordenar, classifica, graduatoria, ordine, ordem, volgorde, rangorde,
		rangschikking, rangschik, rangering, ranger, rangordning, rangordna, rækkefølge, rekkefølge, järjestys,
		sijoitus, kolejność, ranga, pořadí, clasament, ordinea, rangsor, sorrend, helyezés, sıralama, κατάταξη,
		σειρά, ранг, ранжирование, порядок, очередность, черговість, الترتيب, ترتيب, peringkat, urutan, 優先順位,
		順番, ランキング, 排名, 排序, 名次, 顺序, 順序, 순위, 순서`)

	// Score says that the highest number is first.
	Score = NewList(`score, scores, scoring, points, rating, ratings, stars, punkte, bewertung,
		puntos, puntuación, 点数, 得点,
		please rate, rate each, rate the, rate these,
		scored, pts, punktzahl, punktwert, sterne, notation, étoiles, puntaje, calificación, valoración, estrellas,
		punteggio, punteggi, punti, stelle, pontuação, pontos, estrelas, punten, sterren, poäng, poeng, betyg,
		stjerner, stjärnor, pisteet, pistemäärä, arvosana, punkty, punktacja, ocena, oceny, bodové hodnocení,
		hodnocení, skóre, punctaj, puncte, scor, pontszám, pontok, puan, puanlama, βαθμολογία, βαθμοί, балл, баллы,
		оценка, оценки, бали, оцінка, النقاط, الدرجة, التقييم, skor, nilai, poin, スコア, 評点, 得分, 评分, 評分,
		分数, 分數, 打分, 점수, 평점`)

	// Amount heads something of which more goes first.
	Amount = NewList(`urgency, importance, severity, need, risk, head count, headcount, people,
		persons, population, casualties, evacuees, capacity, 人数,
		how urgent, how important,
		criticality, damage, danger, hazard, impact, vulnerability, injured, trapped, dringlichkeit, wichtigkeit,
		schweregrad, risiko, schaden, bedarf, personen, urgence, gravité, risque, dégâts, besoin, personnes,
		urgencia, importancia, gravedad, riesgo, daños, necesidad, personas, urgenza, importanza, gravità, rischio,
		danni, persone, gravidade, risco, pessoas, urgentie, risico, schade, hastegrad, viktighet, vigtighed,
		angelägenhet, kiireellisyys, tärkeys, riski, pilność, ważność, ryzyko, naléhavost, důležitost, riziko,
		urgență, importanță, risc, sürgősség, fontosság, kockázat, aciliyet, önem, σοβαρότητα, κίνδυνος, срочность,
		важность, риск, ущерб, терміновість, важливість, ризик, الأهمية, الخطورة, urgensi, kerusakan, 緊急度, 重要度,
		危険度, 紧急程度, 紧迫性, 重要性, 风险, 긴급도, 중요도, 위험도`)

	// Dots heads what is counted in dot voting.
	Dots = NewList(`votes, dots, stickers, ticks, likes, hands, dot votes, vote count, number of votes, no of votes,
		number of dots, votes received, upvotes, show of hands, tokens, stimmen, anzahl stimmen, stimmenzahl,
		tally, mentions, supporters, times chosen, nennungen,
		klebepunkte, voix, nombre de voix, nombre de votes, gommettes, pastilles, votos, número de votos, pegatinas,
		voti, bollini, adesivos, stemmen, aantal stemmen, stippen, stemmer, röster, prikker, äänet, äänimäärä, głosy,
		liczba głosów, hlasy, počet hlasů, voturi, szavazatok, oylar, oy sayısı, ψήφοι, голоса, голосов, голоси,
		голосів, الأصوات, عدد الأصوات, suara, jumlah suara, 票数, 得票数, 得票, 票數, 득표수, 득표, 표수`)

	// Choice heads the one of a pair that was chosen.
	Choice = NewList(`chosen, choice, which, answer, pick, vote, winner, preferred, preference, first,
		wahl, choix, picked, selected, selection, auswahl, gewählt, gewinner, sieger, antwort, choisi, gagnant,
		réponse, elegido, elección, ganador, respuesta, preferido, scelta, scelto, vincitore, risposta, escolha,
		escolhido, vencedor, resposta, keuze, gekozen, winnaar, antwoord, valg, valgt, vinder, vinner, vinnare, svar,
		valinta, voittaja, wybór, zwycięzca, volba, vítěz, alegere, câștigător, választás, győztes, seçim, seçilen,
		kazanan, επιλογή, νικητής, выбор, победитель, ответ, вибір, переможець, الاختيار, الفائز, pilihan, pemenang,
		選択, 勝者, 选择, 選擇, 胜者, 선택, 승자`)

	// Sides names the two of a pair. The left has an even Rank, and the right an odd one.
	Sides = NewList(`a, b, 1, 2, left, right, links, rechts, gauche, droite, izquierda, derecha, sinistra, destra,
		esquerda, direita, venstre, højre, venstre, høyre, vänster, höger, vasen, oikea, lewy, prawy, vlevo, vpravo,
		stânga, dreapta, αριστερά, δεξιά, слева, справа, ліворуч, праворуч, يسار, يمين, kiri, kanan, 왼쪽, 오른쪽`)
)

// The headings of what is worked out from the ballots.
var (
	// Total heads a figure that is computed from the others in its row or column.
	Total = NewList(`total, totals, grand total, sum, row sum, row total, column sum, column total,
		subtotal, mean, average, avg, median, mean rank, average rank, sum of ranks, overall, overall rank,
		consensus, final rank, borda, wins, count, check, min, max, stdev, summe, gesamt, mittelwert, somme,
		moyenne, suma, promedio, media, totale, totaal, итого, 合計, 平均,
		total score, total points, total votes, total rank, rank sum, mean score, average score, avg score, avg rank,
		median rank, weighted sum, weighted total, weighted mean, weighted average, weighted score, borda count,
		borda score, borda points, copeland, losses, minimum, maximum, std dev, std, standard deviation, variance,
		geometric mean, geomean, eigenvector, priority vector, checksum, insgesamt, gesamtsumme, gesamtpunkte,
		gesamtpunktzahl, rangsumme, durchschnitt, standardabweichung, total général, score total, rang moyen,
		médiane, écart type, mediana, puntuación total, somma, punteggio totale, soma, pontuação total, som,
		gemiddelde, mediaan, totalt, i alt, summa, gennemsnit, gjennomsnitt, medelvärde, genomsnitt, yhteensä,
		keskiarvo, mediaani, razem, ogółem, średnia, celkem, součet, průměr, medie, összesen, összeg, átlag, toplam,
		ortalama, σύνολο, άθροισμα, μέσος όρος, всего, сумма, среднее, медиана, разом, всього, сума, середнє,
		المجموع, الإجمالي, المتوسط, jumlah, rata rata, 総計, 小計, 合計点, 平均値, 平均順位, 中央値, 合计, 总计, 總計,
		总分, 總分, 总和, 平均值, 平均分, 中位数, 합계, 총계, 총점, 평균, 중앙값`)

	// Result heads an outcome of the ballots, as a column or as a sheet.
	Result = NewList(`result, results, consensus, overall, final rank, combined, aggregate, summary, outcome,
		final, final ranking, final order, final score, final priority, final result, overall rank, overall ranking,
		overall order, overall score, overall priority, combined rank, combined ranking, combined score, aggregated,
		aggregate rank, consensus rank, consensus ranking, consensus order, consolidated, group rank, group ranking,
		group result, agreed order, agreed rank, standings, ergebnis, ergebnisse, endergebnis, gesamtergebnis,
		gesamtrang, endrang, gesamtwertung, auswertung, zusammenfassung, konsens, résultat, résultats,
		classement final, classement général, rang final, synthèse, résumé, bilan, resultado, resultados, resumen,
		consenso, clasificación final, orden final, risultato, risultati, classifica finale, riepilogo, sintesi,
		resumo, classificação final, resultaat, resultaten, uitslag, eindstand, samenvatting, resultater, samlet,
		sammanfattning, sammendrag, tulos, tulokset, yhteenveto, wynik, wyniki, podsumowanie, výsledek, výsledky,
		souhrn, rezultat, rezultate, rezumat, eredmény, eredmények, összesítés, sonuç, sonuçlar, özet, αποτέλεσμα,
		αποτελέσματα, σύνοψη, результат, результаты, итог, итоги, сводка, результати, підсумок, підсумки, النتيجة,
		النتائج, ملخص, hasil, hasil akhir, ringkasan, rekapitulasi, 総合, 総合順位, 最終順位, 結果, 集計, 集計結果,
		结果, 综合, 綜合, 综合排名, 最终排名, 汇总, 결과, 종합, 종합 순위, 최종 순위, 집계, 요약`)
)
