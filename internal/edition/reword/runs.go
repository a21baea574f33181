package reword

import (
	"slices"
	"strings"
	"unicode/utf8"

	"gasnotice/internal/typeset/document"
)

// run is text that has one look, or a line break.
type run struct {
	text   string
	slot   string           // its name, if the text is a value
	own    bool             // a publisher's template wrote it
	within []*document.Node // the inline elements around it, the outermost first
}

const lineBreak = "\n"

// runsOf flattens a marked block.
func runsOf(block *document.Node) []run {
	var runs []run
	var visit func(n *document.Node, within []*document.Node)
	visit = func(n *document.Node, within []*document.Node) {
		for _, child := range n.Children {
			switch child.Element {
			case document.Break:
				runs = append(runs, run{text: lineBreak, within: within})
			case document.Text:
				runs = appendText(runs, child.Text, within)
			default:
				visit(child, append(slices.Clip(within), child))
			}
		}
	}
	visit(block, nil)
	return runs
}

// units belong to the figure before them, so that a rewrite cannot give it another.
var units = []string{"円/t", "円/m³", "円", "MJ/m³", "MJ", "m³", "%", "か月", "日"}

func appendText(runs []run, marked string, within []*document.Node) []run {
	for marked != "" {
		words, slot, _ := strings.Cut(marked, slotStart)
		for clause := range strings.SplitAfterSeq(words, "。") {
			if text := strings.ReplaceAll(clause, ownWords, ""); text != "" {
				runs = append(runs, run{text: text, own: text != clause, within: within})
			}
		}
		name, value, _ := strings.Cut(slot, slotValue)
		value, marked, _ = strings.Cut(value, slotEnd)
		if value == "" {
			continue
		}
		if at := slices.IndexFunc(units, func(unit string) bool { return strings.HasPrefix(marked, unit) }); at >= 0 && isFigure(value) {
			value, marked = value+units[at], marked[len(units[at]):]
		}
		runs = append(runs, run{text: value, slot: signOf(value) + name, within: within})
	}
	return runs
}

const signs = "+-±△▲"

func isFigure(value string) bool {
	return value != "" && strings.Trim(strings.TrimLeft(value, signs), "0123456789,.円銭") == ""
}

func signOf(value string) string {
	first, _ := utf8.DecodeRuneInString(value)
	switch {
	case !isFigure(value) || !strings.ContainsRune(signs, first):
		return ""
	case first == '+' || first == '±':
		return string(first)
	}
	return "-"
}

// nodesOf puts runs back into the elements that were around them.
func nodesOf(runs []run) []*document.Node {
	root := &document.Node{}
	open, originals := []*document.Node{root}, []*document.Node(nil)
	for _, r := range runs {
		shared := len(commonStart(originals, r.within))
		open, originals = open[:shared+1], r.within
		for _, element := range r.within[shared:] {
			inner, outer := &document.Node{Element: element.Element, Attrs: element.Attrs}, open[len(open)-1]
			outer.Children, open = append(outer.Children, inner), append(open, inner)
		}
		leaf, outer := &document.Node{Text: r.text}, open[len(open)-1]
		if r.text == lineBreak {
			leaf = &document.Node{Element: document.Break}
		}
		outer.Children = append(outer.Children, leaf)
	}
	return root.Children
}

func commonStart(a, b []*document.Node) []*document.Node {
	n := 0
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	return a[:n]
}
