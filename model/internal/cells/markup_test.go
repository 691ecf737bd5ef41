package cells

import (
	"context"
	"errors"
	"strings"
	"testing"
)

const (
	awkwardPage = `<html>
<head><title>Not a title row</title><script>write("<table><tr><td>no")</script>
<!--[if gte mso 9]><xml><x:ExcelWorksheet><x:Name>R &amp; D</x:Name></x:ExcelWorksheet></xml><![endif]-->
<style><!-- .day {mso-number-format:"d\-mmm";} .fixed {mso-number-format:Fixed} --></style></head>
<body><h1>5 is the most urgent</h1><TABLE><caption>Votes</caption>
<tr><th rowspan=2>Site<th colspan="2">Panel<th>M&uuml;ller&nbsp;&amp; &#19971;
<tr><td>Pump
   house<br>east<td/><td><b>1</b><i>2</i>
<tr><td class=fixed x:num="46.533274">46.53<td x:num>7<td class=day x:num="46082">1-Mar<td x:num="0.5">12:00
<tr><td colspan=2 style='mso-ignore:colspan'>Lo<span style='display:none'>ng</span><td>#DIV/0!
<td><select><option>1<option selected>2<option>3</select></body></html>`

	markedPage = `<table><col><col width=0><col span=2>
<tr><td><s>a</s><td><del>b</del> <strike>c</strike><td><s>d</s>e<td style="display:none">f</tr>
<tr style="text-decoration: line-through"><td>g<td style="color:red">h</tr>
<tr style="DISPLAY: none"><td>i<td><s>j<td>k<td hidden>l</tr>
<tbody hidden><tr><td><span style="text-decoration:underline line-through"><b>m</b></span></tr></tbody>
<tr><td style="text-decoration:none">n</table>`

	awkwardXML = `<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Styles>
<Style ss:ID="old"><Font ss:StrikeThrough="1"/></Style>
<Style ss:ID="child" ss:Parent="old"><NumberFormat ss:Format="Standard"/></Style>
<Style ss:ID="day"><NumberFormat ss:Format="Short Date"/></Style></Styles>
<Worksheet ss:Name="R &amp; D"><Table><Column ss:Index="4" ss:Span="1" ss:Hidden="1"/>
<Row><Cell ss:MergeAcross="1" ss:MergeDown="1"><Data ss:Type="String">a&#10;b</Data>
<Comment><ss:Data>no</ss:Data></Comment></Cell><Cell ss:StyleID="child"><Data ss:Type="Number">2.5</Data></Cell></Row>
<Row><Cell ss:Index="3"><ss:Data ss:Type="String"><S>c</S> <B><S>d</S></B></ss:Data></Cell>
<Cell ss:StyleID="old"><ss:Data ss:Type="String"><S>e</S><Font>f</Font></ss:Data></Cell></Row><Row ss:Span="1"/>
<Row ss:Hidden="1" ss:StyleID="old"><Cell><Data ss:Type="Boolean">1</Data></Cell>
<Cell><Data ss:Type="Error">#N/A</Data></Cell></Row>
<Row ss:Index="9"><Cell><Data ss:Type="DateTime">2026-03-01T09:10:00.000</Data></Cell>
<Cell><Data ss:Type="DateTime">1899-12-31T01:02:03.000</Data></Cell><Cell><Data ss:Type="Number">1,5</Data></Cell>
<Cell ss:StyleID="day"><Data ss:Type="Number">46082</Data></Cell></Row></Table></Worksheet>
<ss:Worksheet ss:Name="Other"><ss:Table><ss:Row><ss:Cell ss:Formula="=1"/></ss:Row></ss:Table>
<WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></ss:Worksheet></Workbook>`
)

func TestAWebPageIsReadAsABrowserShowsIt(t *testing.T) {
	s := mustRead(t, []byte(awkwardPage), Options{}).Sheets[0]
	const want = "A1=5 is the most urgent A2=Votes A3=Site B3=Panel C3=Panel D3=Müller & 七 " +
		"A4=Site B4=Pump house\neast D4=12 A5=#46.533274 B5=#7 C5=a date D5=a time A6=Long C6=#DIV/0! D6=2"
	if got := listed(s); got != want || s.Name != "R & D" || s.At(5, 2).Kind != Failed {
		t.Errorf("sheet %q:\n got %s\nwant %s", s.Name, got, want)
	}
	got := marks(mustRead(t, []byte(markedPage), Options{}).Sheets[0])
	if got != "struck A1 B1 C1 A2 B2 B3 A4 hidden 3 4 B D" {
		t.Error(got)
	}
}

func TestEachTableIsASheet(t *testing.T) {
	for page, want := range map[string]string{
		"<table><td>a</table><table></table><p>Q<table><tr><td>b":         "Table 1: A1=a|Table 2: A1=Q A2=b",
		"<table><tr><td>a<table><tr><td>b</table><td>c</table>":           "Table 1: A1=a B1=c|Table 2: A1=b",
		"<table><tr><td>a</td></tr><table><tr><td>b":                      "Table 1: A1=a|Table 2: A1=b",
		"<div>\n<table><tr><td><table><tr><td>a</table></table>":          ": A1=a",
		"<table><tr><td rowspan=0>a<td>b<tr><td>c<tbody><tr><td>d":        ": A1=a B1=b A2=a B2=c A3=d",
		"<table><tr><td>a<td rowspan=2><tr><td>b<td>c<tr></tr><td>d</tr>": ": A1=a A2=b C2=c A4=d",
		"<b>Name</b>,Notes\nDam,none":                                     ": A1=<b>Name</b> B1=Notes A2=Dam B2=none",
		"Name,Notes\nDam,<table><td>a":                                    ": A1=Name B1=Notes A2=Dam B2=<table><td>a",
	} {
		var got []string
		for _, s := range mustRead(t, []byte(page), Options{}).Sheets {
			got = append(got, s.Name+": "+listed(s))
		}
		if strings.Join(got, "|") != want {
			t.Errorf("%s: got %q", page, got)
		}
	}
}

func TestExcel2003XML(t *testing.T) {
	sheets := mustRead(t, []byte(awkwardXML), Options{}).Sheets
	s := sheets[0]
	const want = "A1=a\nb B1=a\nb C1=#2.5 A2=a\nb B2=a\nb C2=c d D2=ef A5=TRUE B5=#N/A " +
		"A9=a date B9=a time C9=1,5 D9=a date"
	if got := listed(s); got != want || s.Name != "R & D" || s.Hidden {
		t.Errorf("sheet %q:\n got %s\nwant %s", s.Name, got, want)
	}
	if got := marks(s); got != "struck C1 C2 D2 A5 B5 hidden 5 D" {
		t.Error(got)
	}
	if got := s.At(3, 0).Shown() + " " + s.At(3, 1).Shown(); got != "2026-03-01 09:10 1:02:03" {
		t.Error(got)
	}
	if !sheets[1].Hidden || sheets[1].At(0, 0).Kind != Failed {
		t.Errorf("the second sheet is %+v", sheets[1])
	}
}

func TestMarkupInAnyEncoding(t *testing.T) {
	const name = "Łódź"
	for _, c := range []struct{ declared, real, chosen string }{
		{"iso-8859-2", "iso-8859-2", ""},
		{"windows-1252", "iso-8859-2", "iso-8859-2"},
		{"unicode", "utf-16le", "utf-16le"},
		{"utf-16", "utf-16be", "utf-16be"},
		{"unheard-of", "utf-8", ""},
	} {
		for _, text := range []string{
			`<meta http-equiv=Content-Type content="text/html; charset=` + c.declared + `"><table><td>` + name,
			`<?xml version="1.0" encoding='` + c.declared + `'?><Workbook><Worksheet><Row><Cell><Data>` + name +
				`</Data></Cell></Row></Worksheet></Workbook>`,
		} {
			e, _ := FindEncoding(c.real)
			data, _ := e.NewEncoder().Bytes([]byte(text))
			book := mustRead(t, data, Options{Encoding: c.chosen})
			if got := listed(book.Sheets[0]); got != "A1="+name || book.Assumed {
				t.Errorf("%+v: %s, in %s", c, got, book.Encoding)
			}
		}
	}
}

func TestMarkupThatCannotBeRead(t *testing.T) {
	wideRow := "<tr>" + strings.Repeat("<td colspan=1000 rowspan=0>", 16)
	for text, want := range map[string]string{
		"<!DOCTYPE html>\n<html><body>Please sign in</body></html>":                  "no table",
		"<html>\n<frameset><frame src='a_files/sheet001.htm'></frameset></html>":     "sheet001.htm",
		"MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary=x\r\n\r\n":   "MHTML",
		`<?xml version="1.0"?><answers><a>1</a></answers>`:                           "save it as .xlsx",
		"<table><tr><td>12</td></tr><tr><td>1":                                       "cut short",
		"<table><tr><td>12<td cla":                                                   "cut short",
		awkwardXML[:len(awkwardXML)/2]:                                               "cut short",
		strings.Replace(awkwardXML, `Row ss:Index="9"`, `Row ss:Index="2"`, 1):       "“R & D”: the file is damaged",
		strings.Replace(awkwardXML, `Cell ss:Index="3"`, `Cell ss:Index="20000"`, 1): "16384 columns",
		"<table>" + strings.Repeat("<td colspan=1000>1", 20):                         "16384 columns",
		"<table>" + wideRow + strings.Repeat("<tr><td>", 1000):                       "10100000 cells",
		strings.Repeat("<table><td>", 10_000):                                        "damaged",
	} {
		if _, err := Read(t.Context(), []byte(text), Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.50s: got %v, want %q", text, err, want)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, text := range []string{awkwardPage, awkwardXML} {
		if _, err := Read(ctx, []byte(text), Options{}); !errors.Is(err, context.Canceled) {
			t.Errorf("cancelled: %v", err)
		}
	}
}

func TestAWebPageFromLibreOffice(t *testing.T) {
	page := converted(t, awkwardWorkbook(t, ""), "html")["html"]
	const want = "A1=Müller & 七尾 B1=#46.533274 C1=#-7 D1=#0.25 E1=#1 F1=12 G1=a date " +
		"A3=both B3=both C3=#-14 D3=#DIV/0! E3=both!"
	if got := listed(mustRead(t, page, Options{}).Sheets[0]); got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
}

func BenchmarkWebPage(b *testing.B) {
	row := "<tr>" + strings.Repeat(`<td class=n style="width:4em">12</td>`, 100) + "</tr>\n"
	data := []byte("<table>" + strings.Repeat(row, 1000) + "</table>")
	for b.Loop() {
		if _, err := Read(b.Context(), data, Options{}); err != nil {
			b.Fatal(err)
		}
	}
}

func FuzzHTML(f *testing.F) {
	fuzzRead(f, func(_ *testing.T, data []byte) []byte { return append([]byte("<html>"), data...) },
		awkwardPage, markedPage, "<table><td rowspan=2 colspan=2>a<table><td sdval=1 sdnum='1;0;D'>b")
}

func FuzzXML2003(f *testing.F) {
	fuzzRead(f, func(_ *testing.T, data []byte) []byte { return data }, awkwardXML,
		`<Workbook><Worksheet><Row><Cell MergeDown="2"><Data>a</Data></Cell></Row></Worksheet></Workbook>`)
}
