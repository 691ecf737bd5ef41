// Package tiles shows a map that comes in tiles: pictures from a server ([Online]) or a file ([Pictures]),
// or those of any other [Source].
//
// Tiles load in the background, and drawing on the screen never waits for one. Only the tiles in view are
// fetched, and they are kept on disk for work without a network.
package tiles
