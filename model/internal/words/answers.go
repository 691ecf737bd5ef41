package words

import (
	"strings"
	"unicode"
)

var (
	yeses = NewList(`x, yes, y, true, ja, j, oui, si, sim, да, wahr, vrai, はい,
		checked, ticked, verdadero, vero, verdadeiro, waar, sant, sandt, kyllä, tosi, tak, prawda, ano, pravda, da,
		igen, igaz, evet, doğru, ναι, истина, так, نعم, ya, 是, 是的, 예, 네`)
	noes = NewList(`no, n, false, nein, non, nee, нет, falsch, faux, いいえ,
		unchecked, falso, não, onwaar, nej, nei, falsk, falskt, usant, ei, epätosi, nie, fałsz, ne, nepravda, nu,
		nem, hamis, hayır, yanlış, όχι, ложь, ні, لا, tidak, 否, 不是, 아니요, 아니오`)

	// shortBlanks also begin names, such as "Same (north bank)", so they count in short text only.
	shortBlanks = NewList(`na, n a, none, null, nan, blank, unranked, not ranked, no opinion, no vote, tie,
		tied, equal, same, either, both, abstain, skip`)
	blanks = NewList(`don't know, dont know, do not know, i don't know, no answer, no response, not answered,
		unanswered, not applicable, not available, not rated, unrated, not scored, not assessed, not sure, unsure,
		unknown, no idea, can't say, cannot say, no preference, no data, prefer not to say, abstained, abstention,
		k a, keine angabe, keine antwort, keine meinung, weiß nicht, nicht zutreffend, nicht bewertet, entfällt,
		enthaltung, unbekannt, ne sais pas, je ne sais pas, ne sait pas, nsp, sans avis, sans objet, sans réponse,
		pas de réponse, non classé, non applicable, no sé, no sabe, ns nc, no aplica, sin respuesta, sin opinión,
		no sabe no contesta, abstención, non so, nessuna risposta, non applicabile, astenuto, não sei, não sabe,
		não se aplica, sem resposta, sem opinião, weet niet, weet ik niet, geen mening, geen antwoord, n v t, nvt,
		niet van toepassing, ved ikke, vet ikke, vet ej, vet inte, ikke relevant, ikke aktuelt, inget svar,
		en osaa sanoa, en tiedä, ei vastausta, nie wiem, nie dotyczy, brak odpowiedzi, brak zdania, nevím,
		bez odpovědi, nu știu, nu se aplică, fără răspuns, nem tudom, nincs válasz, bilmiyorum, fikrim yok,
		cevap yok, δεν ξέρω, δεν γνωρίζω, δεν απαντώ, не знаю, нет ответа, нет данных, н д, затрудняюсь ответить,
		немає відповіді, важко сказати, لا أعرف, لا ينطبق, لا إجابة, tidak tahu, tidak berlaku, tidak menjawab,
		わからない, 分からない, 不明, 無回答, 未回答, 該当なし, 不知道, 不适用, 不適用, 不清楚, 弃权, 모름, 모르겠음,
		무응답, 해당 없음, 해당없음`)

	anonymous = NewList(`anonymous, anon, anonymous user, anonymous respondent, anonym, anonyme, anónimo, anónima,
		anoniem, anonyymi, nimetön, anonimowy, anonimowo, anonymní, anonim, névtelen, ανώνυμος, ανώνυμο, аноним,
		анонимно, анонимный, анонім, анонімно, مجهول, 匿名, 익명, no name, unnamed,
		username not found`)

	generic = Join(Rank, Score, Vote, NewList(`sheet, tabelle, feuil, feuille,
		hoja, foglio, blad, ark, arkusz, planilha, folha, list, лист, シート, 工作表, table, data, matrix, form,
		responses, your, my, the, of, first, is, answer, answers, value, target, targets, site, sites, name,
		worksheet, response, values, untitled, export, tabellenblatt, formularantworten, antworten, daten, wert,
		ihre, meine, réponses, formulaire, données, valeur, votre, respuestas, formulario, datos, valor, risposte,
		dati, valore, respostas, dados, werkblad, formulierreacties, antwoorden, taul, taulukko, odpowiedzi, foaie,
		munka, munkalap, sayfa, φύλλο, аркуш, ответы, відповіді, ورقة, lembar, フォームの回答, 回答, 시트`))
)

// IsBlank is true of the ways to write that a cell has nothing to say. A run of asterisks and "none" are among
// them, though Classes can order those too.
func IsBlank(text string) bool {
	if strings.Trim(text, "-–—_./\\=·?* ") == "" {
		return true
	}
	return hasLetter(text) && (len(text) < 12 && shortBlanks.Is(text) || blanks.Is(text))
}

// IsYes is true of a yes, a tick, and a cross that marks a box.
func IsYes(text string) bool {
	return text != "" && strings.Trim(text, "✓✔☑☒✅×✕✗✘○◯〇●•√\ufe0f") == "" || hasLetter(text) && yeses.Is(text)
}

// IsNo is true of a no, and of an empty box.
func IsNo(text string) bool { return text == "☐" || hasLetter(text) && noes.Is(text) }

// IsClosed is true of the ways to write that a leg cannot be travelled.
func IsClosed(text string) bool {
	return strings.TrimPrefix(text, "+") == "∞" || hasLetter(text) && Closed.Is(text) && !strings.HasPrefix(text, "-")
}

// IsAnonymous is true of what a form writes in place of a name.
func IsAnonymous(text string) bool { return anonymous.Is(strings.Trim(text, "()[] ")) }

// IsGeneric is true of names that name no expert, such as "Sheet1" and "Your ranking", but not of "Expert 3".
func IsGeneric(name string) bool {
	key := keyOf(withoutRemark(name))
	if strings.HasPrefix(key, "expert") && hasDigit(name) {
		return false
	}
	for word := range strings.FieldsSeq(key) {
		word = strings.TrimRightFunc(word, unicode.IsDigit)
		if _, ok := generic.ranks[word]; !ok && word != "" {
			return false
		}
	}
	return true
}
