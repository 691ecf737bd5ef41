package exact

import (
	"sortie/solver/internal/core"
	"sortie/solver/internal/random"
)

// MostToEnumerate is the number of targets whose orders can all be split within a second.
const MostToEnumerate = 9

// Enumerate proves a route by offering the run every order.
func Enumerate(run *core.Run) {
	n := run.Instance.Targets
	order, repaired := core.RouteOf(random.New(0, 0).Perm(n)), make(core.Route, n+2)
	var permute func(fixed int)
	permute = func(fixed int) {
		if fixed == n {
			copy(repaired, order)
			run.Instance.Rules.Repair(repaired)
			run.Offer(repaired)
		}
		for i := fixed + 1; i <= n && !run.Stopped(); i++ {
			order[fixed+1], order[i] = order[i], order[fixed+1]
			permute(fixed + 1)
			order[fixed+1], order[i] = order[i], order[fixed+1]
		}
	}
	permute(0)
	if !run.Stopped() {
		run.TriedAll()
	}
}
