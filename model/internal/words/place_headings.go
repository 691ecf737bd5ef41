package words

// The headings of a table of places.
var (
	// Name heads a column of places.
	Name = NewList(`name, target, target name, site name, place name, location name, site, place, title, label,
		waypoint, point, station, facility, shelter, asset, stop, location, village, town, settlement, building,
		destination, ziel, ort, standort, lieu, sitio, lugar, locatie, объект, 地点名, 地点`)

	// ID heads a column of codes or numbers that stand for places or responses.
	ID = NewList(`id, no, nr, n, num, number, index, ref, code, fid, objectid, row, 番号,
		identifier, reference, key, uid, uuid, site id, target id, place id, location id, asset id, site code,
		target code, place code, pcode, p code, nummer, kennung, kürzel, numéro, identifiant, código, codice, kod,
		kode, koodi, tunnus, numer, číslo, cod, azonosító, κωδικός, код, номер, الرمز, رقم, الرقم, nomor, コード,
		编号, 編號, 代码, 번호, 코드`)

	// Latitude heads degrees north.
	Latitude = NewList(`latitude, lat, breite, breitengrad, latitud, latitudine, breedtegraad, breddegrad,
		szerokość, широта, enlem, 緯度, 纬度, 위도,
		geographische breite, geografische breite, breddgrad, leveysaste, szerokość geograficzna, zeměpisná šířka,
		földrajzi szélesség, γεωγραφικό πλάτος, خط العرض, lintang, garis lintang, 北緯, 北纬`)

	// Longitude heads degrees east.
	Longitude = NewList(`longitude, lon, long, lng, längengrad, länge, laenge, longitud, longitudine,
		lengtegraad, lengdegrad, długość, долгота, boylam, 経度, 经度, 經度, 경도,
		geographische länge, geografische länge, længdegrad, längdgrad, pituusaste, długość geograficzna,
		zeměpisná délka, földrajzi hosszúság, γεωγραφικό μήκος, довгота, خط الطول, bujur, garis bujur, 東経, 东经`)

	// X heads a distance east.
	X = NewList(`x, easting, east, e, ost, rechtswert, x coordinate, x coord, xcoord, point x,
		pos x, utm e, utm x, utm easting,
		eastings, ostwert, x koordinate, coord x, coordonnée x, coordenada x, coordinata x, x座標, x坐标, x좌표`)

	// Y heads a distance north.
	Y = NewList(`y, northing, north, n, nord, hochwert, y coordinate, y coord, ycoord, point y,
		pos y, utm n, utm y, utm northing,
		northings, nordwert, y koordinate, coord y, coordonnée y, coordenada y, coordinata y, y座標, y坐标, y좌표`)

	// UTMZone heads the zone of an easting and a northing.
	UTMZone = NewList("utm zone, zone, grid zone, zona, fuseau, zone utm, zona utm, huso, fuso, utm sone, зона")

	// Position heads whole positions, one to a cell.
	Position = NewList(`position, coordinates, coordinate, coords, mgrs, utm, usng, grid,
		grid reference, grid ref, gps, latlon, latlng, latlong, koordinaten, coordonnées, coordenadas, wkt,
		geometry, location, 座標,
		gps coordinates, gps position, gps location, geopoint, coordonnées gps, posición, posizione, posição,
		coördinaten, positie, koordinater, posisjon, koordinaatit, współrzędne, souřadnice, coordonate, koordináták,
		koordinatlar, koordinat, συντεταγμένες, координаты, координати, الإحداثيات, 坐标, 좌표`)

	// Notes heads free text.
	Notes = NewList(`notes, note, description, desc, comment, comments, cmt, remarks, remark, details, bemerkung,
		bemerkungen, beschreibung, kommentar, remarque, remarques, commentaire, notas, observaciones, opmerkingen,
		примечание, 備考, 备注, 비고, address, adresse, 住所`)

	// Role heads the column that tells the base from the targets.
	Role = NewList(`role, type, kind, category, base, is base, rolle, typ, tipo, 種別,
		kategorie, catégorie, categoría, rol, ruolo, soort, kategori, tyyppi, rodzaj, kategoria, tip, típus, tür,
		τύπος, тип, роль, категория, категорія, النوع, jenis, 種類, 类型, 類型, 类别, 유형, 종류`)

	// Base marks the place that flights start from.
	Base = NewList("base, origin, home, depot, launch")

	// LeftOut marks a target that is not to be visited.
	LeftOut = NewList(`left out, leave out, skip, skipped, exclude, excluded,
		omit, omitted, ausgelassen, auslassen, ausgeschlossen, exclu, exclue, exclure, excluido, excluida, excluir,
		omitido, escluso, esclusa, uitgesloten, overslaan, udeladt, utelatt, utesluten, ohitettu, pominięty,
		vynecháno, exclus, kihagyva, hariç, εξαιρείται, исключено, исключить, виключено, مستبعد, dikecualikan, 除外,
		排除, 제외`)
)

// The words of a table of legs.
var (
	// Leg says that a table's numbers are distances, times or costs.
	Leg = NewList(`legs, leg, distance, distances, dist, km, metres, meters, miles, minutes, times,
		travel, duration, durations, cost, costs, entfernung, entfernungen, distanz, distancia, distancias, 距離,
		kilometres, kilometers, distanzen, fahrzeit, fahrzeiten, flugzeit, minuten, durée, durées, trajet, trajets,
		minutos, duración, distanza, distanze, minuti, afstand, afstanden, reistijd, avstand, minutter, minuter,
		etäisyys, etäisyydet, odległość, odległości, vzdálenost, vzdálenosti, distanță, distanțe, távolság, mesafe,
		απόσταση, αποστάσεις, расстояние, расстояния, км, відстань, відстані, المسافة, المسافات, jarak, 所要時間,
		距离, 거리`)

	// Closed says that a leg cannot be travelled.
	Closed = NewList(`closed, road closed, blocked, impassable, no route, inf, infinity, infinite,
		gesperrt, geschlossen, unpassierbar, fermé, fermée, barré, barrée, bloqué, bloquée, cerrado, cerrada,
		cortado, cortada, bloqueado, bloqueada, chiuso, chiusa, fechado, fechada, gesloten, afgesloten, stengt,
		lukket, spærret, stängd, stängt, avstängd, zamknięte, zamknięty, zamknięta, uzavřeno, zavřeno, kapalı,
		закрыто, закрыт, закрыта, перекрыто, 通行止め, 通行止, 閉鎖, 封闭, 关闭, 封閉, 關閉, 폐쇄, 통행금지,
		unreachable, no access, impraticable, intransitable, intransitável, bloccato, bloccata, suljettu,
		nieprzejezdna, închis, blocat, lezárva, zárva, κλειστό, κλειστός, закрито, перекрито, مغلق, ditutup,
		tertutup, 通行不可`)
)
