// Package words holds the words that the readers know. Those of plain.go may settle a reading, where the
// numbers agree with them. Those of doubts.go only raise a question, or choose which answer comes first, so a
// word that is missing from them costs a question at worst where structure has doubts of its own.
package words
