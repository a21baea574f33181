package compose

import (
	"bytes"
	htmltemplate "html/template"
	"maps"
	"strings"
	"sync"
	texttemplate "text/template"
	"text/template/parse"

	"gasnotice/internal/base/branch"
	"gasnotice/templates"
)

var (
	builtInSet = (&Set{}).linkBuiltIn(parseBuiltIn)
	// Escaping rewrites a tree, so publishers with templates of their own take copies of these.
	builtInTrees = sync.OnceValue(parseBuiltIn)
)

// Prepare readies the built-in templates. A command that will need them can
// have this done on another core while it reads its input.
func Prepare() { _, _ = builtInSet.linked() } // whoever uses them gets any error

func parseBuiltIn() trees {
	names := templates.Names()
	files := make([]trees, len(names))
	var parsing sync.WaitGroup
	for i, name := range names {
		parsing.Go(func() {
			text, _ := templates.Text(name)
			tree := parse.New(name)
			tree.Mode, files[i] = parse.SkipFuncCheck, trees{}
			if _, err := tree.Parse(string(text), "", "", files[i]); err != nil {
				panic(err) // every test would have shown it
			}
		})
	}
	parsing.Wait()
	all := trees{}
	for _, file := range files {
		maps.Copy(all, file)
	}
	return all
}

// linkBuiltIn is link where every template is ours. html/template's search for each
// value's context grows with the square of the number of templates, and takes a third of a
// run. Ours print only text, quoted attributes and links, and a test holds them to its verdict.
func (s *Set) linkBuiltIn(inEffect func() trees) *Set {
	s.linked = sync.OnceValues(func() (runner, error) {
		root := texttemplate.New("").Funcs(s.functions()).Funcs(texttemplate.FuncMap{"href": href})
		for name, tree := range inEffect() {
			escapeValues(tree.Root)
			if _, err := root.AddParseTree(name, tree); err != nil {
				return nil, err
			}
		}
		return root, nil
	})
	return s
}

var asText, asLink = command("html"), command("href")

func command(function string) *parse.CommandNode {
	return &parse.CommandNode{NodeType: parse.NodeCommand, Args: []parse.Node{parse.NewIdentifier(function)}}
}

func escapeValues(list *parse.ListNode) {
	escaper := asText
	for i := 0; list != nil && i < len(list.Nodes); i++ {
		node := list.Nodes[i]
		if action, is := node.(*parse.ActionNode); is && action.Pipe.Decl == nil {
			action.Pipe.Cmds = append(action.Pipe.Cmds, escaper)
		}
		escaper = asText
		if text, is := node.(*parse.TextNode); is && bytes.HasSuffix(text.Text, []byte(`href="`)) {
			escaper = asLink
		}
		b := branch.Of(node)
		escapeValues(b.List)
		escapeValues(b.ElseList)
	}
}

var anchor = sync.OnceValue(func() *htmltemplate.Template {
	return htmltemplate.Must(htmltemplate.New("").Parse(`<a href="{{.}}">`))
})

// href leaves an address to html/template, which alone has its rules for one.
func href(address string) (string, error) {
	var tag strings.Builder
	err := anchor().Execute(&tag, address)
	return strings.TrimSuffix(strings.TrimPrefix(tag.String(), `<a href="`), `">`), err
}
