// Package branch serves those who walk a template: a node goes in, and the
// pipeline and lists of its if, with or range come out.
package branch

import "text/template/parse"

// Of has no pipeline and no lists for any other node.
func Of(node parse.Node) parse.BranchNode {
	switch node := node.(type) {
	case *parse.IfNode:
		return node.BranchNode
	case *parse.WithNode:
		return node.BranchNode
	case *parse.RangeNode:
		return node.BranchNode
	}
	return parse.BranchNode{}
}
