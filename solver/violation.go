package solver

import "fmt"

// ViolationKind says what a solution does that it may not.
type ViolationKind string

// The kinds.
const (
	Malformed       ViolationKind = "malformed"        // a target is unknown or repeated, or a flight has none
	ClosedLeg       ViolationKind = "closed leg"       // from the place Other to the place Target
	OverLimit       ViolationKind = "over the limit"   // in the flight whose last stop is Target
	Late            ViolationKind = "late"             // at Target
	AfterEnd        ViolationKind = "after the end"    // the vehicle is done after its Until
	NotServed       ViolationKind = "not served"       // the vehicle cannot serve Target
	BrokenRule      ViolationKind = "broken rule"      // Target must be before Other
	NotFirst        ViolationKind = "not first"        // Target must be the first stop of the vehicle Other
	NotLast         ViolationKind = "not last"         // Target must be its vehicle's last stop
	MissedMust      ViolationKind = "missed must"      // Target is left over
	NeedlessLanding ViolationKind = "needless landing" // the flight that ends after Target fits in the one before
)

// none stands for no vehicle or no target.
const none = -1

// Violation is one reason why a solution is not allowed.
type Violation struct {
	Kind ViolationKind
	// Vehicle and Target are -1 where there is none.
	Vehicle, Target, Other int
	// Seconds says by how much a time is passed.
	Seconds float64
}

func (v *Violation) Error() string {
	return fmt.Sprintf("%s: vehicle %d, target %d, by %g s", v.Kind, v.Vehicle, v.Target, v.Seconds)
}
