package conventions

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"
)

// source is a parsed Go file.
type source struct {
	*ast.File
	path      string // from the project's root, with forward slashes
	positions *token.FileSet
}

func (s source) where(node ast.Node) token.Position { return s.positions.Position(node.Pos()) }

// allSources parses every Go file of the project, tests included.
func allSources(t *testing.T) []source {
	t.Helper()
	t.Chdir("../../..")
	var sources []source
	positions := token.NewFileSet()
	err := filepath.WalkDir(".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasPrefix(path, ".") {
			return err
		}
		file, err := parser.ParseFile(positions, path, nil, parser.SkipObjectResolution)
		sources = append(sources, source{file, filepath.ToSlash(path), positions})
		return err
	})
	if err != nil || len(sources) < 100 {
		t.Fatalf("read %d files: %v", len(sources), err)
	}
	return sources
}
