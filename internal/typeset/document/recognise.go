package document

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
)

// dropTypedIndent keeps a paragraph that was typed with its own indent from being indented twice.
func dropTypedIndent(block *Node) {
	if block.Is("indent") && len(block.Children) > 0 {
		block.Children[0].Text = strings.TrimLeft(block.Children[0].Text, "　 ")
	}
}

// enlargeLead sets the first bold figure of a lead larger than any title.
func enlargeLead(block *Node) {
	at := slices.IndexFunc(block.Children, func(n *Node) bool { return n.Element == Strong && strings.ContainsAny(n.PlainText(), "0123456789") })
	if at >= 0 && block.Is("lead") {
		block.Children[at] = &Node{Element: Big, Children: []*Node{{Element: Big, Children: []*Node{block.Children[at]}}}}
	}
}

// Japanese that follows an address is the sentence going on, unless it is plainly a last part of the path.
var addressOrTelephone = sync.OnceValue(func() *regexp.Regexp {
	const digit, dash = `[0-9０-９]`, `[-‐−－―ー]`
	return regexp.MustCompile(`(https?://[!#-;=?-~]*[/=][\p{Han}\p{Katakana}][\p{Han}\p{Katakana}ー!#-;=?-~]*)(?:$|[ 　）」])|(https?://[!#-;=?-~]*[\w/=#])|` +
		`([(（]?[0０]` + digit + `{1,4}(?:` + dash + `|[()（）])` + digit + `{1,4}(?:` + dash + `|[)）])` + digit + `{3,4})`)
})

// mayHoldTelephone spares most text the search: a number ends in three digits straight after a dash or bracket.
func mayHoldTelephone(text string) bool {
	before, digits := ' ', 0
	for _, r := range text {
		if !unicode.IsDigit(r) {
			before, digits = r, 0
		} else if digits++; digits == 3 && strings.ContainsRune("-‐−－―ー)）", before) {
			return true
		}
	}
	return false
}

// Recognise makes a link of each web address in the text, and keeps each telephone number whole.
func (n *Node) Recognise() {
	for i := 0; i < len(n.Children) && n.Element != Link && n.Element != NoBreak; i++ {
		child := n.Children[i]
		if child.Recognise(); !strings.Contains(child.Text, "://") && !mayHoldTelephone(child.Text) {
			continue
		}
		at := addressOrTelephone().FindStringSubmatchIndex(child.Text)
		if at == nil {
			continue
		}
		from, to := max(at[2], at[4], at[6]), max(at[3], at[5], at[7])
		found := &Node{Element: NoBreak, Children: []*Node{{Text: child.Text[from:to]}}}
		if _, valid := validValue(Link, "href", child.Text[from:to]); at[6] < 0 && valid {
			found.Element, found.Attrs = Link, []Attr{{"href", child.Text[from:to]}}
		}
		n.Children = slices.Replace(n.Children, i, i+1, &Node{Text: child.Text[:from]}, found, &Node{Text: child.Text[to:]})
		i++
	}
}
