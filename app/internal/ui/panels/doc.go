// Package panels groups the parts of the window, and has no code of its own. No panel imports another.
//
// On the left is targetpanel, and on the right solvepanel. Between them are the tabs: mappanel (Map),
// votepanel (Votes), reviewpanel (Trade-off) and rulespanel (Rules). Under the map is profilepanel.
package panels
