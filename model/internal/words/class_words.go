package words

// Words that both classes and legends are made of.
const (
	highWords = `high, hoch, hohe, hoher, hohes, haut, haute, élevé, élevée, fort, forte, alto, alta, elevado, elevada,
		elevato, elevata, hoog, hoge, høj, høy, hög, högt, korkea, suuri, wysoki, wysoka, wysokie, vysoký, vysoká,
		ridicat, ridicată, mare, magas, yüksek, υψηλή, υψηλό, высокий, высокая, высокое, високий, висока, عالي,
		عالية, مرتفع, مرتفعة, tinggi, 高, 高い, 높음, 높은`
	highestWords = `highest, höchste, höchster, maximale, máxima, máximo, massima, massimo, altissima, hoogste,
		højeste, højest, høyeste, høyest, högsta, högst, korkein, najwyższy, najwyższa, nejvyšší, legmagasabb,
		en yüksek, υψηλότερη, наивысший, высший, найвищий, قصوى, tertinggi, 最高, 최고, 최상`
	lowWords = `low, niedrig, niedrige, niedriger, gering, geringe, tief, bas, basse, faible, bajo, baja, basso, bassa,
		baixo, baixa, laag, lage, lav, låg, lågt, matala, alhainen, niski, niska, niskie, nízký, nízká, scăzut,
		scăzută, redusă, alacsony, düşük, χαμηλή, χαμηλό, низкий, низкая, низкое, низький, низька, منخفض, منخفضة,
		rendah, 低, 低い, 낮음, 낮은`
	lowestWords = `lowest, niedrigste, niedrigster, geringste, minimale, mínima, mínimo, bassissima, laagste, laveste,
		lavest, lägsta, lägst, matalin, alhaisin, najniższy, najniższa, nejnižší, legalacsonyabb, en düşük,
		χαμηλότερη, низший, найнижчий, terendah, 最低, 최저, 최하`
	urgentWords = `urgent, dringend, dringlich, eilig, urgente, dringende, spoed, akut, akutt, haster, hastende,
		brådskande, kiireellinen, pilne, pilny, pilna, naléhavé, naléhavý, naléhavá, urgentní, sürgős, acil, επείγον,
		επείγουσα, срочно, срочный, срочная, срочное, терміново, терміновий, عاجل, عاجلة, mendesak, 緊急, 至急, 紧急,
		紧迫, 긴급, 시급`
	importantWords = `important, wichtig, importante, belangrijk, vigtig, vigtigt, viktig, viktigt, tärkeä,
		ważne, ważny,
		ważna, důležité, důležitý, důležitá, fontos, önemli, σημαντικό, σημαντική, важно, важный, важная, важливо,
		важливий, مهم, مهمة, penting, 重要, 중요`
	criticalWords = `critical, emergency, vital, essential, kritisch, critique, crítico, crítica, kritiek, kritisk,
		kriittinen, krytyczny, krytyczna, krytyczne, kritický, kritická, critic, kritikus, kritik, κρίσιμο, κρίσιμη,
		критический, критическая, критично, критичний, حرج, حرجة, kritis, darurat, 危急, 위급`
	nowWords = `now, immediate, immediately, at once, asap, right away, sofort, jetzt, umgehend, immédiat, immédiate,
		immédiatement, maintenant, tout de suite, ahora, inmediato, inmediata, inmediatamente, subito, immediato,
		immediata, agora, imediato, imediata, onmiddellijk, meteen, omedelbart, genast, umiddelbart, heti,
		välittömästi, natychmiast, teraz, ihned, okamžitě, imediat, acum, azonnal, hemen, şimdi, άμεσα, τώρα,
		немедленно, сейчас, негайно, зараз, فوري, فورا, الآن, sekarang, segera, 今すぐ, 直ちに, 即時, 立即, 马上, 즉시`
	laterWords = `later, später, plus tard, más tarde, più tardi, mais tarde, senere, senare, myöhemmin, później,
		později, mai târziu, később, daha sonra, αργότερα, позже, пізніше, لاحقا, nanti, 後で, 後回し, 稍后, 나중에`
	canWaitWords = `can wait, kann warten, peut attendre, puede esperar, può aspettare, può attendere, pode esperar,
		kan wachten, kan vente, kan vänta, voi odottaa, może poczekać, může počkat, poate aștepta, várhat, ráér,
		bekleyebilir, μπορεί να περιμένει, может подождать, може почекати, يمكن الانتظار, bisa menunggu, 待てる,
		可以等, 可暂缓`
	unimportantWords = `unimportant, unwichtig, onbelangrijk, oviktig, oviktigt, uviktig, nieważne, nedůležité,
		neimportant, önemsiz, ασήμαντο, неважно, неважливо`
	notUrgentWords = "nonurgent, niepilne, kiireetön, несрочно, нетерміново, no rush, no hurry, 不急"
	priorityWords  = `priority, prio, urgency, importance, risk, need, severity, priorität, dringlichkeit, wichtigkeit,
		risiko, priorité, urgence, risque, prioridad, urgencia, importancia, riesgo, priorità, urgenza, importanza,
		rischio, prioridade, risco, prioriteit, urgentie, prioritet, prioriteetti, kiireellisyys, priorytet, pilność,
		naléhavost, prioritate, prioritás, öncelik, öncelikli, προτεραιότητα, приоритет, срочность, важность,
		пріоритет, أولوية, الأولوية, أهمية, 優先度, 緊急度, 重要度, 優先, 优先级, 優先級, 优先, 우선순위, 긴급도, 중요도`

	veryWords = `very, highly, sehr, très, muy, molto, muito, zeer, heel, erg, meget, svært, veldig, mycket, hyvin,
		bardzo, velmi, foarte, nagyon, çok, πολύ, очень, дуже, جدا, sangat, とても, 非常に, 非常, 很, 매우`
	extremelyWords = `extremely, äußerst, extrem, extrêmement, extremadamente, sumamente, estremamente, extremamente,
		uiterst, ekstremt, extremt, erittäin, niezwykle, extrémně, extrem de, rendkívül, son derece, εξαιρετικά,
		крайне, вкрай, للغاية, 極めて, 极其, 极, 極, 극히`
	notWords = `not, non, no, nicht, pas, não, niet, ikke, inte, ej, ei, nie, není, nu, nem, değil, όχι, μη, δεν, не,
		غير, ليس, tidak, でない, ではない, じゃない, 不, 非, 하지 않음, 하지 않다`
	notAtAllWords = `not at all, gar nicht, überhaupt nicht, pas du tout, nada, per niente, per nulla, helemaal niet,
		slet ikke, inte alls, ei lainkaan, wcale nie, vůbec ne, deloc, egyáltalán nem, καθόλου, совсем не, зовсім не,
		完全不`
	lessWords = `less, not very, not so, weniger, wenig, peu, moins, poco, menos, meno, pouco, minder, mindre, lite,
		vähemmän, mało, mniej, méně, málo, puțin, kevésbé, az, λιγότερο, менее, менш, أقل, kurang, 不太, 덜`
	noneWords = `none, no priority, not a priority, keine, kein, keine priorität, aucun, aucune, ninguno, ninguna,
		nessuno, nessuna, nenhum, nenhuma, geen, ingen, brak, žádná, nincs, yok, καμία, なし, 无, 無, 없음`
)

// classWords gives the words for each class, under the name that scales have for it.
var classWords = map[string]string{
	"critical": criticalWords,
	"highest":  highestWords + ", top, 最優先, 最优先, 최우선",
	"high":     highWords + ", h, hi, 상",
	"medium": `medium, m, med, mid, middle, moderate, mittel, mittlere, mittlerer, mäßig, moyen, moyenne, modéré,
		modérée, medio, media, moderado, moderada, moderato, moderata, midden, middel, gemiddeld, matig, mellem,
		middels, medel, mellan, keskitaso, keskisuuri, kohtalainen, średni, średnia, średnie, střední, mediu, medie,
		közepes, orta, μέτρια, μεσαία, μέτριο, средний, средняя, среднее, середній, середня, متوسط, متوسطة, sedang,
		中, 中等, 中程度, 중, 중간`,
	"normal": `normal, routine, standard, normale, normaal, normaali, normalny, normální, normál, κανονική, обычный,
		звичайний, عادي, biasa, 普通, 通常, 一般, 보통`,
	"low":       lowWords + ", l, lo, 하",
	"lowest":    lowestWords,
	"very high": "vh, v high",
	"very low":  "vl, v low",
	"none":      noneWords,

	"urgent":        urgentWords,
	"not urgent":    notUrgentWords,
	"important":     importantWords,
	"not important": unimportantWords,
	"now":           nowWords,
	"soon": `soon, bald, bientôt, pronto, presto, em breve, binnenkort, snart, pian, wkrótce, brzy, curând, hamarosan,
		yakında, σύντομα, скоро, незабаром, قريبا, 早めに, 尽快, 곧`,
	"later":    laterWords,
	"can wait": canWaitWords,
	"never":    "never, niemals, jamais, nunca, nooit, aldrig, aldri, nigdy, nikdy, soha, asla, ποτέ, никогда, ніколи",
	"delayed":  "delayed, deferred, aufgeschoben, différé, diferido, differito, uitgesteld, отсрочено",
	"severe":   "severe, schwer, grave, ernstig, alvorlig, allvarlig, vakava, poważny, berat, 重度, 严重, 심각",
	"major":    "major, majeur, majeure",
	"minor":    "minor, minimal, leicht, mineur, mineure, léger, leve, lieve, licht, lievä, ringan, 軽微, 轻微, 경미",

	"must":   "must, must have, must do, must visit, muss",
	"should": "should, should have, should do, should visit, soll, sollte",
	"could":  "could, could have, could do, could visit, nice to have, kann, könnte",
	"won't":  "won't, wont, won't have, will not",

	"agree": `agree, stimme zu, d'accord, de acuerdo, d'accordo, concordo, eens, mee eens, enig, instämmer,
		samaa mieltä, zgadzam się, souhlasím, de acord, egyetértek, katılıyorum, συμφωνώ, согласен, згоден, أوافق,
		موافق, setuju, そう思う, 賛成, 同意, 동의`,
	"neutral": `neutral, neither agree nor disagree, undecided, teils teils, weder noch, neutre, neutro, neutrale,
		neutraal, ni de acuerdo ni en desacuerdo, nøytral, neutraali, neutralny, neutrální, neutru, semleges,
		kararsızım, ουδέτερο, нейтрально, محايد, netral, どちらともいえない, どちらでもない, 中立, 중립`,
	"disagree": `disagree, stimme nicht zu, pas d'accord, en desacuerdo, in disaccordo, discordo, oneens, mee oneens,
		uenig, instämmer inte, eri mieltä, nie zgadzam się, nesouhlasím, dezacord, nem értek egyet, katılmıyorum,
		διαφωνώ, не согласен, не згоден, لا أوافق, غير موافق, tidak setuju, そう思わない, 反対, 不同意, 반대`,
	"very agree":        "stimme voll zu, stimme voll und ganz zu, stimme völlig zu",
	"somewhat agree":    "stimme eher zu",
	"somewhat disagree": "stimme eher nicht zu, plutôt pas d'accord",
	"very disagree":     "stimme gar nicht zu, stimme überhaupt nicht zu, pas du tout d'accord",

	"red": `red, 🔴, 🟥, ❤, rot, rouge, rojo, roja, rosso, vermelho, rood, rød, röd, punainen, czerwony, červená, roșu,
		piros, kırmızı, κόκκινο, красный, червоний, أحمر, merah, 赤, 红, 红色, 紅, 紅色, 빨강, 빨간색, 적색`,
	"orange": `orange, amber, 🟠, 🟧, 🧡, naranja, ámbar, arancione, laranja, oranje, oransje, oranssi, pomarańczowy,
		oranžová, portocaliu, narancs, narancssárga, turuncu, πορτοκαλί, оранжевый, помаранчевий, برتقالي, oranye,
		jingga, オレンジ, 橙, 橙色, 주황, 주황색`,
	"yellow": `yellow, 🟡, 🟨, 💛, gelb, jaune, amarillo, amarilla, giallo, amarelo, geel, gul, keltainen, żółty, žlutá,
		galben, sárga, sarı, κίτρινο, жёлтый, жовтий, أصفر, kuning, 黄, 黄色, 黃, 黃色, 노랑, 노란색, 황색`,
	"green": `green, 🟢, 🟩, 💚, grün, vert, verte, verde, groen, grøn, grønn, grön, vihreä, zielony, zelená, zöld, yeşil,
		πράσινο, зелёный, зелений, أخضر, hijau, 緑, 绿, 绿色, 綠, 綠色, 초록, 초록색, 녹색`,
}

// degreeWords stand before or after a class, and make another of it.
var degreeWords = map[string]string{
	"most":      "most, le plus, la plus, el más, lo más, il più, o mais, meest, mest, 最も, 最, 가장",
	"extremely": extremelyWords,
	"very": veryWords + `, strongly, completely, totally, tout à fait, totalmente, completamente, helemaal, helt,
		täysin, zdecydowanie, rozhodně, kesinlikle, απόλυτα, полностью, повністю, بشدة, 強く, 完全`,
	"fairly": `fairly, quite, rather, ziemlich, assez, bastante, abbastanza, vrij, ganske, ganska,
		melko, dość, cukup`,
	"moderately": "moderately, mäßig, moyennement, moderadamente, moderatamente, умеренно",
	"somewhat":   "somewhat, etwas, eher, plutôt, algo, enigszins, raczej, spíše, скорее, agak, やや, 比较, 다소",
	"slightly":   "slightly, a little, un peu, un poco, un po, 少し, 약간",
	"less":       lessWords,
	"least":      "least, le moins, la moins, el menos, minst, 最不",
	"not":        notWords,
	"not at all": notAtAllWords,
}

// classNouns add nothing to a class: "High priority" is "High", and "Class A" is "A".
const classNouns = priorityWords + `, class, category, cat, level, grade, tier, code, klasse, kategorie, stufe, classe,
	catégorie, niveau, clase, categoría, nivel, livello, codice, класс, категория, ランク, 级, 級, 类, 등급`

// scales name their classes from first to last. One set of answers often mixes the words of two, hence the overlap.
var scales = []string{
	"critical, highest, extremely high, very high, high, medium, low, very low, extremely low, lowest, none",
	"critical, highest, very high, high, normal, low, very low, lowest, none",
	"critical, very urgent, urgent, high, medium, low, very low, not urgent, none",
	"critical, very urgent, urgent, high, normal, low, very low, can wait, none",
	"now, urgent, high, medium, low, can wait, none",
	"now, urgent, high, normal, low, none",
	"critical, very urgent, urgent, very important, important, normal, low, not urgent, can wait, none",
	"critical, " + degreesOf("urgent"),
	"critical, " + degreesOf("important"),
	"very important, important, neutral, less important, not important, not at all important",
	"very urgent, urgent, neutral, less urgent, not urgent, not at all urgent",
	"now, very urgent, urgent, less urgent, delayed, minor",
	"now, very urgent, urgent, soon, normal, later, not urgent, can wait, never",
	"critical, severe, major, medium, minor, none",
	"must, should, could, won't",
	"red, orange, yellow, green",
	"very agree, agree, somewhat agree, neutral, somewhat disagree, disagree, very disagree",
	"i, ii, iii, iv, v, vi, vii, viii, ix, x",
	"a, b, c, d, e, f, g",
}
