package tomltext

import (
	"errors"
	"strconv"
	"strings"

	"github.com/BurntSushi/toml"

	"gasnotice/internal/base/diag"
)

// Parse reads a file. It goes on after a fault, so that one run finds them all.
func Parse(name string, data []byte) *File {
	text, form, badLine := decode(data)
	f := &File{Name: name, Root: &Node{Line: 1, headed: true}, text: text, lines: strings.Split(text, "\n"), form: form}
	if badLine > 0 {
		f.Faults, f.Damaged = diag.List{diag.Encoding.At(diag.Place{File: name, Line: badLine})}, true
		return f
	}
	s := scanner{cursor: cursor{text: text, line: 1}, file: f, table: f.Root}
	s.scan()
	var values map[string]any
	if _, err := toml.Decode(s.mended.String(), &values); err != nil {
		f.reportUndecodable(err, s.sourceLines)
		return f
	}
	fillStrings(f.Root, values)
	return f
}

func (f *File) reportUndecodable(err error, sourceLines []int) {
	line, reason := 1, err.Error()
	var parseError toml.ParseError
	if errors.As(err, &parseError) && len(sourceLines) > 0 {
		line, reason = sourceLines[max(1, min(parseError.Position.Line, len(sourceLines)))-1], parseError.Message
	}
	f.Faults = append(f.Faults, diag.Syntax.At(f.placeAt(line), reason))
	f.Root.Children, f.Damaged = nil, true
}

// fillStrings copies the library's decoded strings into the tree. This is the
// TOML boundary: nothing untyped goes further.
func fillStrings(node *Node, value any) {
	switch value := value.(type) {
	case string:
		if node.Kind == Quoted {
			node.Text = value
		}
	case map[string]any:
		for _, child := range node.Children {
			fillStrings(child, value[child.Name])
		}
	case []map[string]any:
		for i := range min(len(value), len(node.Children)) {
			fillStrings(node.Children[i], value[i])
		}
	case []any:
		for i := range min(len(value), len(node.Children)) {
			fillStrings(node.Children[i], value[i])
		}
	}
}

// Quote writes text as a TOML string, so that it stays text whatever it holds.
func Quote(text string) string {
	var out strings.Builder
	out.WriteByte('"')
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			out.WriteString(`\` + string(r))
		case r == '\n':
			out.WriteString(`\n`)
		case r < ' ' || r == 0x7f || r == '\uFFFD':
			out.WriteString(`\u` + strconv.FormatInt(0x10000+int64(r), 16)[1:])
		default:
			out.WriteRune(r)
		}
	}
	out.WriteByte('"')
	return out.String()
}
