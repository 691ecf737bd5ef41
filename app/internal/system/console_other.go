//go:build !windows

package system

// JoinConsole has nothing to do where every program has its parent's console.
func JoinConsole() {}
