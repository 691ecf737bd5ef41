package features

import (
	"errors"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"sortie/model/internal/cells"
)

// The ways out of a format that is not read.
const (
	viaGIS     = "open it in a GIS program such as QGIS, and save it as GeoJSON in WGS 84 (EPSG:4326)"
	viaStation = "save it as KML in the ground station; if Sortie wrote it, open the .sortie file or the workbook"
	viaGPX     = "export it as GPX from the program or device that made it"
	viaCopy    = "copy its table into a spreadsheet, or ask for the file that it was made from"
	viaUnpack  = "unpack it, and open the file inside"
)

func notRead(format, wayOut string) error {
	return fmt.Errorf("the file is %s, which Sortie does not read; %s", format, wayOut)
}

var (
	errOtherJSON     = errors.New("the file is JSON, but neither GeoJSON nor a mission; save it as GeoJSON or CSV")
	errShapefilePart = errors.New("the file is one part of a shapefile; open its .shp file, or a zip of all parts")
	errOSM           = notRead("OpenStreetMap data", viaGIS)
	errGML           = notRead("GML", viaGIS)
	errDrawing       = notRead("a CAD drawing (DXF or DWG)", viaGIS)
	errMapInfo       = notRead("a MapInfo table", viaGIS)
)

// signatures match the first bytes of a file, each taken as the character of the same number.
var signatures = []struct {
	start *regexp.Regexp
	err   error
}{
	{regexp.MustCompile(`^QGC WPL \d`), notRead("a waypoint list of Mission Planner or QGroundControl", viaStation)},
	{regexp.MustCompile(`(?s)^\x00.{5}OSMHeader`), errOSM},
	{regexp.MustCompile(`^(?:\s*999\r?\n.*\n)*\s*0\r?\nSECTION\r?\n|^AC10\d\d\x00|^AutoCAD Binary DXF`), errDrawing},
	{regexp.MustCompile(`(?i)^!table\s+!version|^version \d+\s+charset "`), errMapInfo},
	{regexp.MustCompile(`^fgb\x03`), notRead("FlatGeobuf", viaGIS)},
	{regexp.MustCompile(`^PAR1\x15`), notRead("Parquet", viaGIS)},
	{regexp.MustCompile(`(?s)^[\x0c\x0e].{7}\.FIT`), notRead("a Garmin FIT file", viaGPX)},
	{regexp.MustCompile(`(?ms)^AC [A-Z]+\s*$.*^AN .*^(?:DP |V X=)`),
		notRead("airspace in OpenAir format", "ask its publisher for KML, GeoJSON or ED-269, or convert it to KML")},
	{regexp.MustCompile(`^%PDF-`), notRead("a PDF", viaCopy)},
	{regexp.MustCompile(`^\{\\rtf`), notRead("a text document (RTF)", viaCopy)},
	{regexp.MustCompile(`(?s)^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\x00|MM\x00\*|BM.{4}\x00{4}|RIFF.{4}WEBP|` +
		`\x00.{3}ftyp(?:hei|avif|mif))`),
		errors.New("the file is a picture, from which Sortie reads no places or votes; " +
			"type them into a spreadsheet, or put it under the mission with “Maps…”")},
	{regexp.MustCompile(`^7z\xbc\xaf`), notRead("a 7z archive", viaUnpack)},
	{regexp.MustCompile(`^Rar!\x1a`), notRead("a RAR archive", viaUnpack)},
	{regexp.MustCompile(`(?s)^(?:\x1f\x8b\x08|BZh\d1AY|\xfd7zXZ|.{257}ustar[\x00 ])`),
		notRead("a gzip, bzip2, xz or tar archive", viaUnpack)},
	{regexp.MustCompile(`(?s)^\x03.[\x01-\x0c][\x01-\x1f].{3}\x00|^(?:GEOGCS|PROJCS)\["`), errShapefilePart},
}

// unreadRoots are by the first element of an XML file.
var unreadRoots = map[string]error{
	"osm":                    errOSM,
	"featurecollection":      errGML,
	"aixmbasicmessage":       notRead("airspace in AIXM format", viaGIS),
	"trainingcenterdatabase": notRead("a Garmin TCX file", viaGPX),
	"qgis":                   notRead("a QGIS project", "export the layer as GeoJSON or GeoPackage"),
}

// unreadFormat names a format that is not read, and is nil for any other.
func unreadFormat(data []byte) error {
	var start strings.Builder
	for _, b := range data[:min(len(data), 8000)] {
		start.WriteRune(rune(b))
	}
	for _, s := range signatures {
		if s.start.MatchString(start.String()) {
			return s.err
		}
	}
	return unreadRoots[cells.RootOf(string(headOf(data)))]
}

// unreadJSON names a kind of JSON that is not GeoJSON, and is nil for any other.
func unreadJSON(o object) error {
	switch {
	case o.kind() == "topology":
		return notRead("TopoJSON", viaGIS)
	case o.has("groundstation") || o.has("filetype") && o.kind() == "":
		return notRead("a QGroundControl plan", viaStation)
	case o.kind() != "":
	case o.has("spatialreference", "geometrytype"):
		return notRead("Esri JSON", "ask the service for GeoJSON (f=geojson), or "+viaGIS)
	case o.has("osm3s"):
		return errOSM
	}
	return nil
}

// unreadEndings are those of the files in an archive that hold maps which are not read.
var unreadEndings = map[string]error{
	".osm": errOSM, ".pbf": errOSM, ".gml": errGML, ".dxf": errDrawing, ".dwg": errDrawing,
	".tab": errMapInfo, ".mif": errMapInfo,
}

func unreadEntry(name string) error {
	if path.Base(name) == "a00000001.gdbtable" {
		return notRead("an Esri file geodatabase", viaGIS)
	}
	return unreadEndings[path.Ext(name)]
}

// unreadArchive names a zip file that has no map file, and is nil for a spreadsheet or an unknown one.
func unreadArchive(a *cells.Archive) error {
	switch {
	case slices.Contains(a.Names, "word/document.xml"):
		return notRead("a Word document", viaCopy)
	case slices.Contains(a.Names, "ppt/presentation.xml"):
		return notRead("a PowerPoint presentation", viaCopy)
	case slices.Contains(a.Names, "index/document.iwa"):
		return notRead("an Apple Numbers or Pages document", "choose File > Export To > Excel or CSV in Numbers")
	case slices.Contains(a.Names, "[content_types].xml") || slices.Contains(a.Names, "content.xml"):
		return nil
	}
	for _, name := range contentOf(a) {
		if slices.Contains([]string{".csv", ".xlsx", ".xls", ".ods"}, path.Ext(name)) {
			return fmt.Errorf("the file is an archive; unpack it, and open “%s”", excerpt(name))
		}
		if err := unreadEntry(name); err != nil {
			return err
		}
	}
	return nil
}
