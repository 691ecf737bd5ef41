// Package profilepanel shows under the map a flight's height over the ground, and shares that room with the timeline.
package profilepanel
