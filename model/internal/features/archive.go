package features

import (
	"errors"
	"fmt"
	"io"
	"net/url"
	"path"
	"slices"
	"strings"

	"sortie/model/internal/cells"
)

// mapEndings are those of the files in an archive that are read.
var mapEndings = []string{".kml", ".kmz", ".gpx", ".geojson", ".json", ".shp", ".gpkg", ".zip"}

// contentOf lists the files of an archive, without those that macOS adds.
func contentOf(a *cells.Archive) []string {
	return slices.DeleteFunc(slices.Clone(a.Names), func(name string) bool {
		return strings.HasPrefix(name, "__macosx") || strings.HasPrefix(path.Base(name), "._")
	})
}

func holdsMaps(a *cells.Archive) bool {
	isDocument := slices.Contains(a.Names, "[content_types].xml") || slices.Contains(a.Names, "content.xml")
	return !isDocument && slices.ContainsFunc(contentOf(a), func(name string) bool {
		return slices.Contains(mapEndings, path.Ext(name)) || slices.Contains(sidecarEndings, path.Ext(name))
	})
}

// link is a KML network link.
type link struct{ name, address string }

// missLinks names those that lead to no map file within the archive.
func (r *reader) missLinks() {
	for _, l := range r.links {
		address, _, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(l.address), `\`, "/"), "#")
		unescaped, _ := url.PathUnescape(address)
		if strings.Contains(address, "://") || !r.packed[path.Base(address)] && !r.packed[path.Base(unescaped)] {
			r.Missed = append(r.Missed, fmt.Sprintf("the link “%s” to “%s” was not followed; open it in Google Earth, "+
				"and save what it shows as KMZ", excerpt(l.name), excerpt(l.address)))
		}
	}
}

// readArchive reads every map file in a KMZ or zip file, whether or not a link leads to it.
func (r *reader) readArchive(data []byte) error {
	a, err := cells.OpenArchive(data)
	switch {
	case err != nil:
		return err
	case r.archives == deepestArchive:
		return fmt.Errorf("archives lie within each other deeper than the limit of %d", deepestArchive)
	case !holdsMaps(a):
		return unreadArchive(a)
	}
	r.archives++
	defer func() { r.archives-- }()
	z := archive{reader: r, files: a, copies: map[string]int{}}
	names := contentOf(a)
	for _, name := range names {
		z.copies[name]++
	}
	for _, name := range names {
		if r.err == nil {
			z.readEntry(name)
		}
	}
	return nil
}

var errNoShapes = errors.New("the shapefile lacks its .shp file, which holds the shapes")

type archive struct {
	*reader
	files  *cells.Archive
	copies map[string]int // how many files have each name
}

func (z archive) readEntry(name string) {
	ending := path.Ext(name)
	stem := strings.TrimSuffix(name, ending)
	switch {
	case ending == ".shp":
		z.readLayer(name, func() error { return z.readShapefileAt(stem) })
	case ending == ".shx" && z.copies[stem+".shp"] == 0,
		ending == ".dbf" && z.copies[stem+".shp"]+z.copies[stem+".shx"] == 0 && len(z.copies) <= len(sidecarEndings):
		z.readLayer(name, func() error { return errNoShapes })
	case slices.Contains(mapEndings, ending):
		z.readLayer(name, func() error { return z.readMap(name) })
	default:
		if err := unreadEntry(name); err != nil {
			z.readLayer(name, func() error { return err })
		}
	}
}

func (z archive) readMap(name string) error {
	data, err := z.unpack(name)
	if err != nil {
		return err
	}
	z.packed[path.Base(name)] = true
	err = z.read(data)
	if errors.Is(err, errOtherJSON) && path.Ext(name) == ".json" { // such as a description of the data
		return nil
	}
	return err
}

func (z archive) readShapefileAt(stem string) error {
	var s shapefile
	for ending, part := range s.parts() {
		if z.copies[stem+ending] == 0 {
			continue
		}
		data, err := z.unpack(stem + ending)
		if err != nil {
			return err
		}
		*part = data
	}
	return z.readShapefile(s)
}

func (z archive) unpack(name string) ([]byte, error) {
	if z.copies[name] > 1 {
		return nil, errors.New("the archive has several files of this name")
	}
	size := z.files.Size(name)
	z.unpacked += size
	if !z.within(z.unpacked, mostUnpacked, "bytes of unpacked map files") {
		return nil, z.err
	}
	packed, err := z.files.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = packed.Close() }()
	data, err := io.ReadAll(packed)
	if err != nil {
		return nil, errors.New("the archive is damaged, cut short or has a password")
	}
	return data, nil
}
