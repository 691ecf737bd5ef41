package model

// Optional is a value that the planner may leave to a default. One that is set to 0 stays 0.
type Optional[T comparable] struct {
	Value T
	IsSet bool
}

// Set makes an Optional that has a value.
func Set[T comparable](value T) Optional[T] { return Optional[T]{Value: value, IsSet: true} }

// Or is the value if one is set, and else the usual one.
func (o Optional[T]) Or(usual T) T {
	if o.IsSet {
		return o.Value
	}
	return usual
}
