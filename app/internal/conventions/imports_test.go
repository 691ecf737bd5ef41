package conventions

import (
	"strings"
	"testing"
)

func mayImport(file, path string) bool {
	under := func(folder string) bool { return strings.HasPrefix(path+"/", folder+"/") }
	first, _, _ := strings.Cut(path, "/")
	standard := !strings.Contains(first, ".") && first != "sortie"
	switch folder, _, _ := strings.Cut(file, "/"); folder {
	case "solver":
		return standard || under("sortie/solver")
	case "model":
		return !under("sortie/app") && !under("sortie/assets") && !under("fyne.io")
	case "app":
		plain := strings.Contains(file, "/controller/") || strings.Contains(file, "/cli/")
		return !under("sortie/solver") && !under("github.com/xuri") && (!plain || !under("fyne.io"))
	case "assets", "docs":
		return path == "embed"
	}
	return file == "main.go" && (standard || path == "sortie/app")
}

// TestImportRules keeps data going one way, from solver through model to app.
func TestImportRules(t *testing.T) {
	for _, file := range allSources(t) {
		if strings.HasSuffix(file.path, "_test.go") {
			continue
		}
		for _, imported := range file.Imports {
			if !mayImport(file.path, strings.Trim(imported.Path.Value, `"`)) {
				t.Errorf("%s may not import %s", file.path, imported.Path.Value)
			}
		}
	}
}
