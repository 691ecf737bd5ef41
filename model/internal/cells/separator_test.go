package cells

import "testing"

func TestAPositionInOneCellDoesNotChooseTheSeparator(t *testing.T) {
	for text, want := range map[string]byte{
		"Name,Town,At\nBase,\"Sandby\n(offshore)\",57.1000; 11.2000\nReef,\"Holm\n(offshore)\",57.08; 11.21\n": ',',
		"Name,At\nBase,57.1;-11.2\nReef,57.2;-11.3\n":                                                          ',',
		"Name,At\nBase,57°06'N; 11°12'E\nReef,57°07'N; 11°13'E\n":                                              ',',
		"Name;At\nBase;57.1, 11.2\nReef;57.2, 11.3\n":                                                          ';',
		"Name;Lat;Lon\nBase, north;57.1;11.2\nReef, south;57.2;11.3\n":                                         ';',
		"57.1;11.2\n57.2;11.3\n": ';',
	} {
		if _, got := findSeparator(text); got != want {
			t.Errorf("%q is split at %q", text, got)
		}
	}
}
