// Package hybrid shares a run's work among the methods: a short genetic search, a
// bound, a proof, and a long search if that fails. The methods Auto, Hybrid and
// Exact differ only in how hard they try for the proof.
package hybrid
