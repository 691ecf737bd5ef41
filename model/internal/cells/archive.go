package cells

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"sortie/model/internal/xmlscan"
)

// Archive is a zip file that unpacks within the limit.
type Archive struct {
	Names  []string // in lower case, in the archive's order
	parts  map[string]*zip.File
	opened uint64 // bytes, so that opening a part many times cannot pass the limit
}

var errUnpacked = fmt.Errorf("the file unpacks to more than the limit of %d MB", largestUnpacked/1_000_000)

// OpenArchive reads a zip file's directory. The declared sizes can be trusted,
// as archive/zip stops at them.
func OpenArchive(data []byte) (*Archive, error) {
	z, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, errDamaged
	}
	a := &Archive{parts: map[string]*zip.File{}}
	var total uint64
	for _, f := range z.File {
		total += min(f.UncompressedSize64, largestUnpacked+1)
		if total > largestUnpacked {
			return nil, errUnpacked
		}
		name := strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(f.Name, `\`, "/"), "/"))
		a.Names = append(a.Names, name)
		a.parts[name] = f
	}
	return a, nil
}

func (a *Archive) has(name string) bool { return a.parts[strings.ToLower(name)] != nil }

// Size is that of one of the Names when unpacked, in bytes.
func (a *Archive) Size(name string) int { return int(a.parts[name].UncompressedSize64) }

// Open reads one part.
func (a *Archive) Open(name string) (io.ReadCloser, error) {
	f := a.parts[strings.ToLower(name)]
	if f == nil {
		return nil, errDamaged
	}
	a.opened += f.UncompressedSize64
	if a.opened > largestUnpacked {
		return nil, errUnpacked
	}
	r, err := f.Open()
	if err != nil {
		return nil, errDamaged
	}
	return r, nil
}

// scan calls visit at each tag of an XML part.
func (a *Archive) scan(name string, b *budget, visit func(*xmlscan.Tag) error) error {
	r, err := a.Open(name)
	if err != nil {
		return err
	}
	defer func() { _ = r.Close() }()
	return plainDamage(xmlscan.Scan(b.ctx, r, visit))
}

// tree reads an XML part as xmlscan.Tree does.
func (a *Archive) tree(name string, b *budget, closed func(*xmlscan.Element) (bool, error)) (*xmlscan.Element, error) {
	r, err := a.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = r.Close() }()
	root, err := xmlscan.Tree(b.ctx, r, closed)
	return root, plainDamage(err)
}

// plainDamage spares the planner the line of a part that no person has written.
func plainDamage(err error) error {
	if errors.Is(err, xmlscan.ErrMalformed) {
		return errDamaged
	}
	return err
}
