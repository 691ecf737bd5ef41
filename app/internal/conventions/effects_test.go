package conventions

import (
	"go/ast"
	"go/token"
	"slices"
	"testing"
)

// TestEachEffectHasItsOwnLine keeps changes of state where a reader looks for them.
func TestEachEffectHasItsOwnLine(t *testing.T) {
	for _, file := range allSources(t) {
		for node := range ast.Preorder(file.File) {
			switch statement := node.(type) {
			case *ast.IfStmt:
				if hidesEffect(statement.Init) {
					t.Errorf("%s: an effect is hidden in the if", file.where(node))
				}
			case *ast.SwitchStmt:
				if hidesEffect(statement.Init) {
					t.Errorf("%s: an effect is hidden in the switch", file.where(node))
				}
			case *ast.AssignStmt:
				if len(statement.Rhs) > 1 && slices.ContainsFunc(statement.Rhs, isAppend) {
					t.Errorf("%s: an append shares its line with another assignment", file.where(node))
				}
			}
		}
	}
}

// hidesEffect lets the head of an if declare variables, or take the error of one call.
func hidesEffect(head ast.Stmt) bool {
	assignment, assigns := head.(*ast.AssignStmt)
	if !assigns {
		return head != nil
	}
	if assignment.Tok == token.DEFINE {
		return false
	}
	last, named := assignment.Lhs[len(assignment.Lhs)-1].(*ast.Ident)
	return !named || last.Name != "err" || len(assignment.Rhs) > 1
}

func isAppend(expression ast.Expr) bool {
	call, calls := expression.(*ast.CallExpr)
	if !calls {
		return false
	}
	function, named := call.Fun.(*ast.Ident)
	return named && function.Name == "append"
}
