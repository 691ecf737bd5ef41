// Package votepanel is the Votes tab. It has three pages: the [Matrix] of votes for each target before each
// other, the experts with their ballots, and how far they agree.
package votepanel
