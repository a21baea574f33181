package reword

import (
	"bytes"
	"maps"
	"regexp"
	"slices"
	"sync"
	"text/template/parse"

	"gasnotice/internal/base/branch"
)

// The marks are noncharacters, which no font prints. A value is written as
// slotStart, its name, slotValue, itself and slotEnd.
const (
	slotStart = "\uFDD0"
	slotValue = "\uFDD1"
	slotEnd   = "\uFDD2"
	ownWords  = "\uFDD3"
)

// scope is the path of fields that led to each of a template's variables, and to its dot.
type scope map[string][]string

// MarkSlots has a template name each value that it prints.
func MarkSlots(tree *parse.Tree) {
	inTag, start := false, []string{tree.Name}
	var visit func(list *parse.ListNode, s scope)
	visit = func(list *parse.ListNode, s scope) {
		if list == nil {
			return
		}
		var nodes []parse.Node
		for _, node := range list.Nodes {
			switch node := node.(type) {
			case *parse.TextNode:
				if at := bytes.LastIndexAny(node.Text, "<>"); at >= 0 {
					inTag = node.Text[at] == '<'
				}
			case *parse.ActionNode:
				if path := s.follow(node.Pipe); path != nil && node.Pipe.Decl == nil && !inTag {
					nodes = append(nodes, text(slotStart+nameOf(path)+slotValue), node, text(slotEnd))
					continue
				}
			}
			nodes = append(nodes, node)
			if b := branch.Of(node); b.Pipe != nil {
				inner := maps.Clone(s)
				if path := inner.follow(b.Pipe); b.NodeType != parse.NodeIf {
					inner["."] = path
				}
				visit(b.List, inner)
				visit(b.ElseList, s)
			}
		}
		list.Nodes = nodes
	}
	visit(tree.Root, scope{".": start, "$": start})
}

func text(s string) parse.Node { return &parse.TextNode{NodeType: parse.NodeText, Text: []byte(s)} }

// follow is the path of a pipeline's first value, which any variable that it declares takes too. A constant has none.
func (s scope) follow(pipe *parse.PipeNode) []string {
	var path []string
	for _, arg := range pipe.Cmds[0].Args {
		switch arg := arg.(type) {
		case *parse.DotNode:
			path = s["."]
		case *parse.FieldNode:
			path = slices.Concat(s["."], arg.Ident)
		case *parse.VariableNode:
			path = slices.Concat(s[arg.Ident[0]], arg.Ident[1:])
		case *parse.ChainNode:
			path = arg.Field
		}
		if path != nil {
			break
		}
	}
	if last := len(pipe.Decl) - 1; last >= 0 {
		s[pipe.Decl[last].Ident[0]] = path
	}
	return path
}

var japaneseWords = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`[^\x00-\x7f\p{Z}。]*。|[^\x00-\x7f\p{Z}]+`)
})

// MarkOwn has a template show which words are the publisher's, so that no rewrite replaces them.
func MarkOwn(tree *parse.Tree) {
	var visit func(list *parse.ListNode)
	visit = func(list *parse.ListNode) {
		if list == nil {
			return
		}
		for _, node := range list.Nodes {
			if node, is := node.(*parse.TextNode); is {
				node.Text = japaneseWords().ReplaceAll(node.Text, []byte(ownWords+"$0"))
			}
			b := branch.Of(node)
			visit(b.List)
			visit(b.ElseList)
		}
	}
	visit(tree.Root)
}
