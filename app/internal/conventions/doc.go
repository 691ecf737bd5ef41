// Package conventions has no code of its own. Its tests read the project's
// source, and hold it to the rules that no linter knows.
package conventions
