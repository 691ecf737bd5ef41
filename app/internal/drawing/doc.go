// Package drawing groups the packages that paint on plain images, and has no code of its own. They make no
// widgets, so the window and the exports show the same map.
//
//   - paint: shapes and text
//   - look: colours and the theme
//   - mapdraw: the projection, and the mission on a map
//   - basemap, tiles, backdrop: the layers under the mission
//   - relief: the shading of the terrain, and the marks on legs that are too low
//   - gazetteer: the world's towns
//   - vectormap: a street map from a file of vector tiles
//   - tiling, tilefile, pmtiles: the grid and the cache of tiles, and their files
//   - snapshot: the map of an export, and the opening of a file of tiles
package drawing
