// Package manual turns the manual that is compiled into Sortie into web pages on the disk, for a browser to show.
package manual

import (
	"bytes"
	"cmp"
	_ "embed"
	"html/template"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"

	"sortie/docs"
)

//go:embed page.html
var pageSource string

var (
	pageTemplate = template.Must(template.New("page").Parse(pageSource))
	markdown     = goldmark.New(goldmark.WithExtensions(extension.Table),
		goldmark.WithParserOptions(parser.WithAutoHeadingID()))
	linkToPage = regexp.MustCompile(`(href="[^":]*)\.md`)
)

// leading are the pages that head the contents, in the order of the work. The rest follow by name.
var leading = []string{"guide", "map", "files", "votes", "matrix", "planning", "flying", "exports"}

type page struct {
	File, Title string
	Body        template.HTML
}

// Write puts the pages and pictures into a folder, and returns the path of the first page.
func Write(folder string) (string, error) {
	pages, err := readPages()
	if err != nil {
		return "", err
	}
	if err := copyPictures(filepath.Join(folder, "images")); err != nil {
		return "", err
	}
	for _, p := range pages {
		var html bytes.Buffer
		err := pageTemplate.Execute(&html, struct {
			Page     page
			Contents []page
		}{p, pages})
		if err != nil {
			return "", err
		}
		if err := os.WriteFile(filepath.Join(folder, p.File), html.Bytes(), 0o600); err != nil {
			return "", err
		}
	}
	return filepath.Join(folder, pages[0].File), nil
}

func readPages() ([]page, error) {
	names, err := fs.Glob(docs.Manual, "*.md")
	if err != nil {
		return nil, err
	}
	place := func(name string) int {
		if i := slices.Index(leading, strings.TrimSuffix(name, ".md")); i >= 0 {
			return i
		}
		return len(leading)
	}
	slices.SortStableFunc(names, func(a, b string) int { return place(a) - place(b) })
	pages := make([]page, len(names))
	for i, name := range names {
		if pages[i], err = readPage(name); err != nil {
			return nil, err
		}
	}
	return pages, nil
}

func readPage(name string) (page, error) {
	source, err := docs.Manual.ReadFile(name)
	if err != nil {
		return page{}, err
	}
	var body strings.Builder
	err = markdown.Convert(source, &body)
	heading, _, _ := strings.Cut(string(source), "\n")
	return page{
		File:  strings.TrimSuffix(name, ".md") + ".html",
		Title: strings.Trim(heading, "# \r"),
		Body:  template.HTML(linkToPage.ReplaceAllString(body.String(), "$1.html")),
	}, err
}

// copyPictures replaces those of an earlier release.
func copyPictures(folder string) error {
	pictures, err := fs.Sub(docs.Manual, "images")
	if err = cmp.Or(err, os.RemoveAll(folder)); err != nil {
		return err
	}
	return os.CopyFS(folder, pictures)
}
