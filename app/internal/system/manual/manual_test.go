package manual

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestEveryLinkAndPictureIsThereOffline(t *testing.T) {
	folder := t.TempDir()
	first, err := Write(folder)
	if err != nil || filepath.Base(first) != "guide.html" {
		t.Fatal(first, err)
	}
	if text, _ := os.ReadFile(first); !strings.Contains(string(text), "<table>") {
		t.Error("the first page has no table")
	}
	link := regexp.MustCompile(`(?:href|src)="([^":#]*)(?:#([^"]*))?"`)
	pages, _ := filepath.Glob(filepath.Join(folder, "*.html"))
	for _, page := range pages {
		text, _ := os.ReadFile(page)
		for _, parts := range link.FindAllStringSubmatch(string(text), -1) {
			target := text
			if parts[1] != "" {
				target, _ = os.ReadFile(filepath.Join(folder, parts[1]))
			}
			if len(target) == 0 || parts[2] != "" && !strings.Contains(string(target), `id="`+parts[2]+`"`) {
				t.Errorf("%s: %s leads nowhere", filepath.Base(page), parts[0])
			}
		}
	}
}
