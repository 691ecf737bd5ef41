package places

import "sortie/model/internal/words"

// The words that qualify the heading of a coordinate.
var (
	degreeWords = words.NewList(`deg, degs, degree, degrees, dd, dms, ddm, grad, graden, degré, degrés, grados, gradi,
		graus, град, градусы`)
	minuteWords     = words.NewList("min, mins, minute, minutes, minuten, minutos, minuti, мин, минуты, 分")
	secondWords     = words.NewList("sec, secs, second, seconds, sek, sekunden, secondes, seg, segundos, сек, 秒")
	hemisphereWords = words.NewList("hemisphere, hem, hemi, hemisferio, emisfero, hemisphäre, ns, ew")
	notationWords   = words.NewList("decimal, dec, d, in, en, wgs, 84, gps")
	lengthUnits     = words.NewList("m, km, ft, feet, metres, meter, meters, metros, metri, mètres, м, км")
	// lengthsToo are the words for an axis that also mean a length or a width.
	lengthsToo = words.NewList("länge, laenge, breite, longitud, długość, szerokość")

	eastings  = words.NewList("x, easting, eastings, east, rechtswert, ostwert, este, oost, x座標, x坐标, x좌표")
	northings = words.NewList("y, northing, northings, north, hochwert, nordwert, norte, noord, y座標, y坐标, y좌표")
	// squareWords head the 100 km squares of a grid.
	squareWords = words.NewList("square, grid, mgrs, usng, 100km")
	datumWords  = words.NewList(`datum, crs, srs, srid, epsg, coordinate system, reference system, projection,
		koordinatensystem, 測地系, 坐标系`)
)

// nameWords make a column that could name the places likelier than another.
var nameWords = words.NewList(`name, nom, nombre, nome, naam, navn, namn, nimi, nazwa, název, nume, név, adı, nama,
	bezeichnung, название, наименование, назва, όνομα, اسم, 名称, 名稱, 名前, 施設名, 이름, 명칭`)

// roleHeadings are the headings of words.Role that speak of the mission, and not of the kind of place.
var roleHeadings = words.NewList("role, base, is base, rolle, rol, ruolo, роль")
