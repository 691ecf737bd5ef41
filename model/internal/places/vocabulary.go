package places

import "sortie/model/internal/words"

// The words that qualify the heading of a coordinate.
var (
	degreeWords = words.NewList(`deg, degs, degree, degrees, dd, ddd, dms, ddm, grad, grade, graden, grader, degré,
		degrés, grado, grados, gradi, grau, graus, stopnie, derece, derajat, град, градусы`)
	minuteWords = words.NewList(`min, mins, minute, minutes, minuten, minuto, minutos, minuti, minutter, minuter,
		minuty, primi, dakika, menit, мин, минуты, 分, 분`)
	secondWords = words.NewList(`sec, secs, second, seconds, sek, sekunde, sekunden, sekunder, sekundy, seconde,
		secondes, seconden, secondi, seg, segundo, segundos, saniye, detik, сек, секунды, 秒, 초`)
	hemisphereWords = words.NewList(`hemisphere, hem, hemi, hemis, hemisferio, emisfero, hemisphäre, halbkugel,
		halfrond, ns, ew, we, eo, ow, полушарие, 半球`)
	notationWords = words.NewList(`decimal, decimals, dec, dezimal, decimales, decimali, decimais, décimaux, d, m, mm,
		ss, in, en, em, wgs, 84, nad, 83, etrs, 89, positive, pos, as, is, geographic, geographische, geografische`)
	lengthUnits = words.NewList(`m, km, cm, mm, ft, feet, foot, yd, mi, miles, metre, metres, meter, meters, metern,
		metro, metros, metri, mètres, mts, м, км`)
	// lengthsToo are the words for an axis that also mean a length or a width.
	lengthsToo = words.NewList("länge, laenge, breite, longitud, long, długość, szerokość")

	eastings  = words.NewList("x, easting, eastings, east, rechtswert, ostwert, este, leste, oost, øst, est, ost")
	northings = words.NewList("y, northing, northings, north, hochwert, nordwert, norte, noord, nord")
	// gridWords may stand beside those without changing their meaning.
	gridWords = words.NewList(`utm, coord, coords, coordinate, coordinates, koordinate, koord, coordenada, coordonnée,
		coordinata, point, pos, position, gps, geo, centroid, geometry, geom, location, zone, zona, epsg, m, wgs, nad,
		etrs, ed, gda, mga, sirgas, n, s, e, dd`)
	bandWords = words.NewList("band, ch, letter, zone letter, bande, banda, fascia, feld, zonenfeld, letra")
	// squareWords head the 100 km squares of a grid.
	squareWords = words.NewList("square, grid, mgrs, usng, 100km, 100 km, quadrat, carré, cuadrícula, quadrato")
	// gisWords head the columns that a geographic information system adds.
	gisWords = words.NewList("objectid, fid, gid, globalid, osm id, ogc fid, point x, point y, shape, geom, the geom")
	// fixWords head what a receiver records beside a position.
	fixWords = words.NewList("precision, accuracy, hdop")
)

// The headings that show the language of a sheet, for the letter O.
var (
	oIsEast = words.NewList(`länge, laenge, längengrad, breite, breitengrad, ort, standort, bezeichnung, koordinaten,
		bemerkung, bemerkungen, beschreibung, ziel, objekt, höhe, einsatzort, naam, lengtegraad, breedtegraad, lengte,
		breedte, plaats, locatie, coördinaten, positie, opmerking, namn, navn, plats, sted, koordinater`)
	oIsWest = words.NewList(`nom, lieu, cible, commune, coordonnées, remarque, remarques, commentaire, nombre, lugar,
		sitio, latitud, longitud, coordenadas, posición, ubicación, observaciones, nome, luogo, latitudine,
		longitudine, posizione, posição, localização, observações`)
)

// The words that rank the columns that might name the places.
var (
	nameWords = words.NewList(`name, nom, nombre, nome, naam, navn, namn, nimi, nazwa, název, nume, név, adı, nama,
		bezeichnung, название, наименование, назва, όνομα, اسم, 名称, 名稱, 名前, 施設名, 이름, 명칭`)
	// surroundings head where a place lies, which names it only if nothing else does.
	surroundings = words.NewList(`village, town, settlement, location, ort, localité, localidad, località, localidade,
		plaats, 場所`)
	// ofOthers marks the name of someone or something that is not the place.
	ofOthers = words.NewList(`enumerator, interviewer, surveyor, collector, observer, inspector, reporter, respondent,
		contact, owner, manager, operator, user, username, submitter, submitted, your, first, last, team, agency,
		organisation, organization, org, partner, device, file, photo, image, layer, folder, form, admin, adm,
		country, state, province, region, district, county, municipality, enquêteur, responsable, agent, encuestador,
		contacto, entrevistador, ansprechpartner, erfasser, bearbeiter`)
)

// roleHeadings are the headings of words.Role that speak of the mission, and not of the kind of place.
var roleHeadings = words.NewList("role, base, is base, rolle, rol, ruolo, роль")
