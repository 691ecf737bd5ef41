package workbook

import "sortie/model/internal/cells"

// The sheet that says how the plan was found. It is known by its title, as a
// planner may have given a sheet of their own the same name.
const (
	DetailsSheet = "Details"
	DetailsTitle = "How the plan was found"
)

// CodeLabel starts the summary's first line under its title.
const CodeLabel = "Plan code"

// hasHeadOfPlan knows the summary and the details by their first cells, whatever they are called.
func hasHeadOfPlan(s *cells.Sheet) bool {
	return s.At(0, 0).Text == DetailsTitle || s.At(1, 0).Text == CodeLabel && s.At(2, 0).Text == "Issued"
}
