package importer

import (
	"context"
	"crypto/sha256"
	"errors"
	"path/filepath"
	"strings"
	"sync"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/features"
	"sortie/model/internal/workbook"
	"sortie/model/missionfile"
)

// Source is a file's content. It remembers its cells, so that importing it
// again with other choices is quick.
type Source struct {
	name, path string
	data       []byte

	mu      sync.Mutex
	content content
	readAs  cells.Options
}

// content is what a source holds: a whole mission, sheets, or both.
type content struct {
	mission *model.Mission
	book    *cells.Book
	// labels name the rows of a sheet made from a map file.
	labels  []string
	remarks []string
	export  *workbook.Export  // if Sortie wrote the book
	edits   []workbook.Remark // what was changed in it since
	lost    error             // why it has no mission
}

// ReadFile reads a file of any kind that Import takes. The error is a Problem.
func ReadFile(path string) (*Source, error) {
	s := &Source{name: filepath.Base(path), path: path}
	if full, err := filepath.Abs(path); err == nil {
		s.path = full
	}
	var err error
	limit := int64(cells.LargestFile)
	if strings.EqualFold(filepath.Ext(path), missionfile.Extension) {
		limit = missionfile.LargestFile
	}
	s.data, err = cells.ReadFile(path, limit)
	if err == nil {
		s.data, err = features.Complete(path, s.data)
	}
	if err != nil {
		return nil, Problem{File: path, Text: err.Error()}
	}
	return s, nil
}

// FromBytes is a source that is no file, such as cells from the clipboard.
func FromBytes(name string, data []byte) *Source { return &Source{name: name, path: name, data: data} }

// Name is the file's name, without its folder.
func (s *Source) Name() string { return s.name }

// Path is the file's whole path.
func (s *Source) Path() string { return s.path }

// Digest is the SHA-256 of what was read, which tells whether the file has changed since.
func (s *Source) Digest() [sha256.Size]byte { return sha256.Sum256(s.data) }

// IsMission reports whether the source is a saved mission or, once imported, an
// exported workbook that still stores its mission, whether or not its sheets were edited.
func (s *Source) IsMission() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.content.mission != nil || s.IsMissionFile()
}

// IsMissionFile reports whether the source is a .sortie file.
func (s *Source) IsMissionFile() bool {
	return missionfile.Recognise(s.data) || strings.EqualFold(filepath.Ext(s.name), missionfile.Extension)
}

func (s *Source) stem() string { return strings.TrimSuffix(s.name, filepath.Ext(s.name)) }

func (s *Source) read(ctx context.Context, c Choices) (content, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	mark := map[string]byte{"point": '.', "comma": ','}[c.last(SetDecimal)]
	as := cells.Options{Password: c.Password, Encoding: c.Encoding, Decimal: mark}
	if as == s.readAs && (s.content.book != nil || s.content.mission != nil) {
		return s.content, nil
	}
	found, err := s.decode(ctx, as)
	if err != nil {
		p := Problem{File: s.name, Text: err.Error()}
		if errors.Is(err, cells.ErrPassword) {
			p.Ask = AskPassword
			if c.Password != "" {
				p.Text = "the password does not open the workbook"
			}
		}
		return content{}, p
	}
	s.content, s.readAs = found, as
	return found, nil
}

func (s *Source) decode(ctx context.Context, o cells.Options) (content, error) {
	if s.IsMissionFile() {
		m, err := missionfile.Decode(ctx, s.data)
		m = missionfile.Relink(filepath.Dir(s.path), m)
		return content{mission: &m}, err
	}
	if features.Recognise(s.data) {
		return readFeatures(ctx, s.data, o)
	}
	book, err := cells.Read(ctx, s.data, o)
	if err != nil {
		return content{}, err
	}
	found := content{book: book, export: workbook.Recognise(book)}
	if found.export == nil {
		return found, nil
	}
	m, edits, err := found.export.Open(ctx)
	if err != nil {
		found.lost = err
		return found, ctx.Err()
	}
	found.mission, found.edits = new(missionfile.Relink(filepath.Dir(s.path), m)), edits
	return found, nil
}

// problemOf is about an exported workbook.
func (s *Source) problemOf(err error) Problem {
	remark, _ := errors.AsType[workbook.Remark](err)
	p := Problem{File: s.name, Sheet: remark.Sheet, Text: err.Error()}
	if remark.Cell != "" {
		p.Cell = "cell " + remark.Cell
	}
	return p
}
