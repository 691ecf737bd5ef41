package reading

// Option is one answer to a question.
type Option struct {
	Label  string // the answer in a few words, for a button
	Effect string // what it would do, in the planner's terms
	Flags  []Flag // what gives it
}

// Flag is a flag of the command line, without its dashes and without the name of a sheet.
type Flag struct{ Name, Value string }

// RoleFlag gives a line, such as "column C", a use.
func RoleFlag(line string, use Use) Flag { return Flag{"role", line + "=" + string(use)} }

// FlagOption is the answer that one flag gives.
func FlagOption(label, effect, flag, value string) Option {
	return Option{label, effect, []Flag{{flag, value}}}
}

// Question notes a doubt at a cell that the planner must settle by one of the options, the likeliest first.
func (s Sheet) Question(row, column int, text string, options ...Option) {
	s.AskAt(row, column, AskNothing, text, options...)
}
