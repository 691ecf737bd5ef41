package projection

// degreeCodes are the EPSG codes of latitude and longitude on datums within about two metres of WGS 84.
var degreeCodes = map[int]string{
	4326: "", 4979: "", 4258: "ETRS89", 4269: "NAD83", 4617: "NAD83(CSRS)", 6318: "NAD83", 4283: "GDA94",
	7844: "GDA2020", 4612: "JGD2000", 6668: "JGD2011", 4674: "SIRGAS 2000", 4167: "NZGD2000",
}

// utmCodes are runs of EPSG codes, in which each zone has the code after that of the zone before.
var utmCodes = []struct {
	first, last int
	datum       string
	System      // of the first
}{
	{32601, 32660, "", System{Zone: 1}},
	{32701, 32760, "", System{Zone: 1, South: true}},
	{25828, 25837, "ETRS89", System{Zone: 28}},
	{26901, 26923, "NAD83", System{Zone: 1}},
	{6330, 6348, "NAD83", System{Zone: 1}},
	{28348, 28358, "GDA94", System{Zone: 48, South: true}},
	{7846, 7859, "GDA2020", System{Zone: 46, South: true}},
	{31971, 31976, "SIRGAS 2000", System{Zone: 17}},
	{31977, 31985, "SIRGAS 2000", System{Zone: 17, South: true}},
}

// OfCode returns the system with an EPSG code, and the name of its datum if that is only close to WGS 84.
func OfCode(epsg int) (s System, datum string, ok bool) {
	switch epsg {
	case 3857, 3785, 900913, 102100:
		return System{WebMercator: true}, "", true
	}
	for _, run := range utmCodes {
		if run.first <= epsg && epsg <= run.last {
			run.Zone += epsg - run.first
			return run.System, run.datum, true
		}
	}
	datum, ok = degreeCodes[epsg]
	return System{}, datum, ok
}
