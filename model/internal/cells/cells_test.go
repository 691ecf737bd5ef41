package cells

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"
)

// listed gives each filled cell as address=value, with a # before numbers.
func listed(s *Sheet) string {
	var all []string
	for row := range s.Height() {
		for column := range s.Width() {
			if c := s.At(row, column); c.Kind == Number {
				all = append(all, s.Address(row, column)+"=#"+c.String())
			} else if c.Kind != Empty {
				all = append(all, s.Address(row, column)+"="+c.String())
			}
		}
	}
	return strings.Join(all, " ")
}

func mustRead(t *testing.T, data []byte, o Options) *Book {
	t.Helper()
	book, err := Read(t.Context(), data, o)
	if err != nil {
		t.Fatal(err)
	}
	return book
}

func longText(row int) string {
	return fmt.Sprint(strings.Repeat([]string{"plain ", "学校 "}[row%2], 20), row)
}

// awkwardWorkbook has every kind of cell, and enough text to span .xls records.
func awkwardWorkbook(t testing.TB, password string) []byte {
	t.Helper()
	f, s := excelize.NewFile(), "Sheet1"
	rounded, _ := f.NewStyle(&excelize.Style{NumFmt: 2})
	date, _ := f.NewStyle(&excelize.Style{NumFmt: 14})
	_, err := f.NewSheet("Long")
	err = errors.Join(err, f.SetSheetRow(s, "B2", &[]any{" Müller & 七尾 ", 46.533274, -7, 0.25, true, "12", 45000}),
		f.SetCellStyle(s, "C2", "C2", rounded), f.SetCellStyle(s, "H2", "H2", date),
		f.SetCellValue(s, "B4", "both"), f.MergeCell(s, "B4", "C4"),
		f.SetCellFormula(s, "D4", "D2*2"), f.SetCellFormula(s, "E4", "1/0"), f.SetCellFormula(s, "F4", `B4&"!"`),
		f.SetSheetVisible("Long", false))
	for row := range 400 {
		err = errors.Join(err, f.SetCellValue("Long", fmt.Sprint("A", row+1), longText(row)))
	}
	var out bytes.Buffer
	if err = errors.Join(err, f.Write(&out, excelize.Options{Password: password})); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func checkAwkward(t *testing.T, kind string, book *Book) {
	t.Helper()
	const want = "B2=Müller & 七尾 C2=#46.533274 D2=#-7 E2=#0.25 F2=TRUE G2=12 H2=a date " +
		"B4=both C4=both D4=#-14 E4=#DIV/0! F4=both!"
	// LibreOffice writes TRUE to .ods as the number 1.
	if got := strings.Replace(listed(book.Sheets[0]), "F2=#1", "F2=TRUE", 1); got != want || book.Sheets[0].Hidden {
		t.Errorf("%s:\n got %s\nwant %s", kind, got, want)
	}
	long := book.Sheets[1]
	for row := range 400 {
		if got := long.At(row, 0).Text; !long.Hidden || got != longText(row) {
			t.Fatalf("%s: row %d of the hidden sheet is %q", kind, row, got)
		}
	}
}

// converted has LibreOffice save a workbook in other formats, which are named by their endings.
func converted(t *testing.T, workbook []byte, kinds ...string) map[string][]byte {
	t.Helper()
	folder := t.TempDir()
	original := filepath.Join(folder, "a.xlsx")
	if err := os.WriteFile(original, workbook, 0o600); err != nil {
		t.Fatal(err)
	}
	files := map[string][]byte{}
	for _, kind := range kinds {
		convert := exec.Command("soffice", "--headless", "-env:UserInstallation=file://"+folder,
			"--convert-to", kind, "--outdir", filepath.Join(folder, kind), original)
		out, err := convert.CombinedOutput()
		data, readErr := os.ReadFile(filepath.Join(folder, kind, "a."+kind))
		if err != nil || readErr != nil {
			t.Fatalf("LibreOffice, which make test installs: %v %v\n%s", err, readErr, out)
		}
		files[kind] = data
	}
	return files
}

func TestEveryFormatGivesTheSameCells(t *testing.T) {
	checkAwkward(t, "uncalculated", mustRead(t, awkwardWorkbook(t, ""), Options{}))
	for kind, data := range converted(t, awkwardWorkbook(t, ""), "xlsx", "xlsm", "xls", "ods") {
		checkAwkward(t, kind, mustRead(t, data, Options{}))
		if _, err := Read(t.Context(), data[:len(data)/2], Options{}); !errors.Is(err, errDamaged) {
			t.Errorf("half a %s: %v", kind, err)
		}
	}
}

func TestAnEncryptedWorkbookNeedsItsPassword(t *testing.T) {
	data := awkwardWorkbook(t, "sesame")
	for _, password := range []string{"", "wrong"} {
		if _, err := Read(t.Context(), data, Options{Password: password}); !errors.Is(err, ErrPassword) {
			t.Errorf("with %q: %v", password, err)
		}
	}
	checkAwkward(t, "encrypted", mustRead(t, data, Options{Password: "sesame"}))
}

func TestTextInAnyEncodingAndSeparator(t *testing.T) {
	for page, name := range map[string]string{
		"utf-8": "Łódź 七尾", "utf-16le": "Łódź 七尾", "utf-16be": "Łódź",
		"windows-1252": "École de Müller", "windows-1250": "Szkoła w Łodzi, część",
		"windows-1251": "Школа у моста", "windows-1253": "Σχολείο στη γέφυρα", "shift_jis": "七尾市立の中学校",
	} {
		for _, separator := range []string{",", ";", "\t", "|"} {
			e, _ := FindEncoding(page)
			if page == "utf-16be" {
				e = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
			}
			text := strings.ReplaceAll("Name~Votes\r\n\r\n\""+name+"\"~3\r\nDam~4\r\n", "~", separator)
			data, _ := e.NewEncoder().Bytes([]byte(text))
			o := Options{Encoding: page}
			if page == "utf-8" || page == "utf-16be" || page == "windows-1252" {
				o.Encoding = ""
			}
			book := mustRead(t, data, o)
			got := listed(book.Sheets[0])
			if got != "A1=Name B1=Votes A3="+name+" B3=3 A4=Dam B4=4" || book.Encoding != page ||
				book.Assumed != (page == "windows-1252") {
				t.Errorf("%s with %q: %s in %+v", page, separator, got, book.TextEncoding)
			}
		}
	}
}

func TestALateAccentDecidesTheEncoding(t *testing.T) {
	start := strings.Repeat("Dam,1\n", 500)
	ends := map[string]string{"Café": "Café", "Edmund\x92s": "Edmund’s", "é" + start + "\xe9": "line 1001"}
	for end, want := range ends {
		if text, _, err := Decode([]byte(start+end), Options{}); !strings.Contains(fmt.Sprint(text, err), want) {
			t.Errorf("%.20q is not read as %s: %v", end, want, err)
		}
	}
}

func TestQuotationMarksThatNobodyEscaped(t *testing.T) {
	const text = "\"a\";\"Sector \"B\"\";\"c;d\" \n\n\"two\nlines\";46°30'15\"N;\"Old\" mill;e\n"
	sound := strings.Replace(text, "\"two\nlines\";", "\"two\nlines\"\n", 1)
	const want = "A1=a B1=Sector \"B\" C1=c;d A3=two\nlines A4=46°30'15\"N B4=\"Old\" mill C4=e"
	if got := listed(mustRead(t, []byte(sound), Options{}).Sheets[0]); got != want {
		t.Errorf("got %s", got)
	}
	if _, err := Read(t.Context(), []byte(text), Options{}); err == nil || !strings.Contains(err.Error(), "cell A3") {
		t.Errorf("a cell that may not end gave %v", err)
	}
}

func TestDecimalMarksFollowTheSheet(t *testing.T) {
	for text, want := range map[string]string{
		"1,234;0,5": "1.234", "1.234;0,5": "1234", "1,234;0.5": "1234", "1 234,5;1": "1234.5",
		"1.234,2": "1.234", "−2,5;1": "-2.5", "1.250;950": "error", "1,2,3;1": "error",
	} {
		s := mustRead(t, []byte(text+"\n"+text), Options{}).Sheets[0]
		if v, err := s.Number(s.At(0, 0)); (err != nil) != (want == "error") || err == nil && fmt.Sprint(v) != want {
			t.Errorf("%s: %v, %v; want %s", text, v, err, want)
		}
	}
}

func zipped(t testing.TB, parts ...string) []byte {
	t.Helper()
	var out bytes.Buffer
	z := zip.NewWriter(&out)
	for i := 0; i < len(parts); i += 2 {
		w, _ := z.CreateHeader(&zip.FileHeader{Name: parts[i]})
		if _, err := w.Write([]byte(parts[i+1])); err != nil {
			t.Fatal(err)
		}
	}
	if err := z.Close(); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func withSheet(t testing.TB, xml string) []byte {
	t.Helper()
	return zipped(t, "xl/workbook.xml", `<workbook><sheet name="S" r:id="1"/></workbook>`, "xl/s.xml", xml,
		"xl/_rels/workbook.xml.rels", `<R><Relationship Id="1" Type="x/worksheet" Target="s.xml"/></R>`)
}

const (
	oneRowRepeated = `<table name="S"><table-row number-rows-repeated="%d">` +
		`<table-cell number-columns-repeated="%d" %s/></table-row></table>`
	numberOne = `value-type="float" value="1"`
)

func TestLimits(t *testing.T) {
	var bomb bytes.Buffer
	z := zip.NewWriter(&bomb)
	header := &zip.FileHeader{Name: "xl/workbook.xml", Method: zip.Deflate, UncompressedSize64: 4 << 30}
	if _, err := z.CreateRaw(header); err != nil || z.Close() != nil {
		t.Fatal(err)
	}
	for want, data := range map[string][]byte{
		"limit of 500 MB":  bomb.Bytes(),
		"10100000 cells":   zipped(t, "content.xml", fmt.Sprintf(oneRowRepeated, 1_000_000, 1000, numberOne)),
		"16384 columns":    []byte(strings.Repeat("1,", 20_000)),
		"not a spreadshee": zipped(t, "word/document.xml", "<w/>"),
	} {
		if _, err := Read(t.Context(), data, Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	emptyRows := zipped(t, "content.xml", fmt.Sprintf(oneRowRepeated, 1_000_000, 16_000, ""))
	if s := mustRead(t, emptyRows, Options{}).Sheets[0]; s.Height() != 0 {
		t.Errorf("empty rows count: %d", s.Height())
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Read(ctx, []byte(strings.Repeat("1,2\n", 9000)), Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}

func BenchmarkMillionEmptyRows(b *testing.B) {
	data := withSheet(b, "<w>"+strings.Repeat(`<row s="1"><c s="1"/><c s="1"/><c s="1"/></row>`, 1_000_000)+"</w>")
	for b.Loop() {
		if _, err := Read(b.Context(), data, Options{}); err != nil {
			b.Fatal(err)
		}
	}
}

// visitAll would panic on a sheet whose rows, columns and addresses disagree.
func visitAll(t *testing.T, sheets []*Sheet) {
	for _, s := range sheets {
		if s.Height()*s.Width() < 1e5 && s.Height() > 0 && listed(s) == "" {
			t.Error("a sheet has rows and no cells")
		}
	}
}

func fuzzRead(f *testing.F, wrap func(*testing.T, []byte) []byte, seeds ...string) {
	for _, seed := range seeds {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if book, err := Read(t.Context(), wrap(t, data), Options{}); err == nil {
			visitAll(t, book.Sheets)
		}
	})
}

func FuzzText(f *testing.F) {
	fuzzRead(f, func(_ *testing.T, data []byte) []byte { return data },
		"a,\"b\nc\"\n1,2", "sep=;\n\xe9;1,5", "\xff\xfea\x00\t\x00")
}

func FuzzXLSX(f *testing.F) {
	fuzzRead(f, func(t *testing.T, data []byte) []byte { return withSheet(t, string(data)) },
		`<w><row r="2"><c r="B2" t="inlineStr"><is><t>a&amp;</t></is></c><c><f>1</f><v>2</v></c></row>`+
			`<mergeCell ref="B2:C3"/></w>`)
}

func FuzzODS(f *testing.F) {
	fuzzRead(f, func(t *testing.T, data []byte) []byte { return zipped(t, "content.xml", string(data)) },
		fmt.Sprintf(oneRowRepeated, 2, 3, numberOne),
		`<table><table-row><table-cell number-rows-spanned="2"><p>a<s/></p></table-cell></table-row></table>`)
}

func FuzzXLS(f *testing.F) {
	data, err := os.ReadFile("../../importer/testdata/forms/mission.xls")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(data)
	f.Add(data[bytes.Index(data, []byte{0x09, 0x08, 0x10, 0x00, 0x00, 0x06}):])
	f.Fuzz(func(t *testing.T, data []byte) {
		sheets, _ := readXLS(data, &budget{ctx: t.Context()})
		visitAll(t, sheets)
		sheets, _ = readCompound(data, Options{}, &budget{ctx: t.Context()})
		visitAll(t, sheets)
	})
}
