// Package exporter writes a mission's plan for the people and programs that use it.
//
// [Write] chooses one of the [Formats] by the file's ending, refuses a plan that is out
// of date, and replaces a file only once the new one is whole. [WriteAll] writes several formats
// that belong together. [WriteBallots] writes forms for experts. docs/exports.md describes each format.
//
// [PlanCode] ties the files of one plan together, and [Files] names them.
//
// Each format is a method of export, in a file named for it. The workbook, the CSV file
// and the clipboard share the tables of table.go. The workbook also stores the whole
// mission, so that package importer can open it again, with any edits.
package exporter
