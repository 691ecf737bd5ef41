package votepanel

import (
	"fmt"
	"strings"
	"testing"

	"sortie/model"
)

func TestTypedOrder(t *testing.T) {
	var targets []model.Place
	for i, name := range []string{"Road bridge", "Rail bridge", "École", "Target 1", "Target 12", "七尾中学校"} {
		targets = append(targets, model.Place{ID: model.ID(i + 1), Name: name})
	}
	for _, c := range []struct{ text, order, fault string }{
		{"", "123456", ""},
		{"eco, RAIL,", "321456", ""},
		{"12; 1、中学", "546123", ""},
		{"eco, bridge", "312456", "“bridge” may be “Road bridge” or “Rail bridge”"},
		{"rail, rail b", "213456", "“Rail bridge” is named twice"},
		{"ecole, raod", "312456", "no target has “raod”"},
	} {
		order, err := typedOrder(targets, c.text)
		got := ""
		for _, p := range order {
			got += fmt.Sprint(p.ID)
		}
		if got != c.order || (err == nil) != (c.fault == "") || !strings.Contains(fmt.Sprint(err), c.fault) {
			t.Errorf("%q: got %s and %v", c.text, got, err)
		}
	}
}
