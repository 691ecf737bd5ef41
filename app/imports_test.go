package app

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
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
		plain := strings.HasPrefix(file, "app/internal/controller/") || strings.HasPrefix(file, "app/internal/cli/")
		return !under("sortie/solver") && !under("github.com/xuri") && (!plain || !under("fyne.io"))
	case "assets":
		return path == "embed"
	}
	return file == "main.go" && (standard || path == "sortie/app")
}

// TestImportRules keeps data going one way, from solver through model to app.
func TestImportRules(t *testing.T) {
	t.Chdir("..")
	imports := 0
	err := filepath.WalkDir(".", func(file string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(file, ".go") || strings.HasSuffix(file, "_test.go") || strings.HasPrefix(file, ".") {
			return err
		}
		parsed, err := parser.ParseFile(token.NewFileSet(), file, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, i := range parsed.Imports {
			if imports++; !mayImport(filepath.ToSlash(file), strings.Trim(i.Path.Value, `"`)) {
				t.Errorf("%s may not import %s", file, i.Path.Value)
			}
		}
		return nil
	})
	if err != nil || imports < 100 {
		t.Fatalf("checked %d imports: %v", imports, err)
	}
}
