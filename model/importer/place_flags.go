package importer

// placeFlags mend how places and zones are read.
var placeFlags = []Flag{}
