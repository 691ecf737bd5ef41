// Package travel says how a vehicle gets from one place to another: how long it
// takes, how far it is and which way it goes, or that the way is closed.
//
// Network is the one interface. Behind it stand straight flights along geodesics
// (Straight), flights round keep-out zones (AroundZones), both in wind (Air), and
// a planner's own table (Table). The package knows no names and no votes.
package travel
