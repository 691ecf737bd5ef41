// Package words knows what people write in sheets: headings, ways to say yes, no and nothing, places in an order,
// classes such as High and Low, and legends such as "5 = most urgent".
//
// It reads English, German, French, Spanish, Italian, Portuguese, Dutch, Danish, Norwegian, Swedish, Finnish,
// Polish, Czech, Romanian, Hungarian, Turkish, Greek, Russian, Ukrainian, Arabic, Indonesian, Japanese, Chinese and
// Korean, without regard to case or accents. The word lists are model-written. A word that is in none of them comes
// out as unknown: nothing is matched by likeness.
//
// All of it may be called from several goroutines at once.
package words
