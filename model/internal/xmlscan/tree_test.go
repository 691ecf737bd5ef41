package xmlscan

import (
	"fmt"
	"strings"
	"testing"
)

const document = `<?xml version="1.0"?><!-- <b> --><k:A x:Name='R &amp; D' on="1">` +
	`<b>1<![CDATA[<2>]]><i>&#51;</i></b><row/><b/></k:A>`

func TestATreeKeepsWhatIsNotFinished(t *testing.T) {
	root, err := Tree(t.Context(), strings.NewReader(document), func(e *Element) (bool, error) {
		return e.Name == "row" && e.IsWithin("a"), nil
	})
	a := root.Child("a")
	got := fmt.Sprintln(a.Attr("name"), a.Is("on"), len(root.All("b", "row")), a.Text(),
		a.Child("z").Child("z").Text(), err)
	if got != "R & D true 2 1<2>3  <nil>\n" {
		t.Error(got)
	}
}

func TestFaultsNameTheirLine(t *testing.T) {
	for text, want := range map[string]string{
		"<a>\n<b>\n</a>": "line 3", "<a>\n<b": "line 2", "<a>": "line 1", strings.Repeat("<a>", 300): "200 levels",
	} {
		_, err := Tree(t.Context(), strings.NewReader(text), nil)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q gave %v", text, err)
		}
	}
}

func FuzzTree(f *testing.F) {
	f.Add(document)
	f.Fuzz(func(t *testing.T, text string) {
		root, _ := Tree(t.Context(), strings.NewReader(text), nil)
		for _, e := range root.All("a", "b") {
			if len(e.Attr("name"))+len(e.Text()) > 3*len(text) {
				t.Errorf("%q grew", text)
			}
		}
	})
}
