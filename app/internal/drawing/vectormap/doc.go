// Package vectormap draws a street map from a file of vector tiles, PMTiles or MBTiles, in the Protomaps,
// OpenMapTiles or Shortbread schema.
//
// A stored tile is decoded to a sheet of features, each sorted into a class whatever its schema. Tiles are
// painted from sheets in the background at the view's exact scale, so a pan only copies pixels and nothing is
// stretched once a zoom has settled. Names are not painted into tiles: mapdraw places them in every frame.
package vectormap
