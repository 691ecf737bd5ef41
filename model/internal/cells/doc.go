// Package cells turns a spreadsheet of any usual format into grids of typed cells.
// It knows nothing of what the cells mean.
//
// [Read] recognises the format by content, never by the file's ending: .xlsx and .ods
// (zipped XML), .xls (BIFF8 records in a compound file), the tables
// of a web page, Excel 2003 XML, and text with any common
// separator. Each reader hands its cells to a builder, which drops empty rows and columns,
// spreads merged cells and enforces the limits on size. What is hidden or struck through
// is read with the rest, and marked.
//
// A number typed as text stays text until [Sheet.Number] is asked for it. That reads
// decimal points and commas by the evidence of the whole sheet, and refuses to guess.
package cells
