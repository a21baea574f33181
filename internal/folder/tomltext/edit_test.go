package tomltext_test

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/folder/tomltext"
)

func TestMain(m *testing.M) { testkit.Seeded(m) }

func TestEditsChangeOnlyWhatTheyMust(t *testing.T) {
	for _, c := range []struct{ text, action, path, want string }{
		{"# 注\nＡ　＝　１　＃ 横\nz = 1\n", "set", "a", "# 注\nＡ　＝　9　＃ 横\nz = 1\n"},
		{"a = # 空\n", "set", "a", "a = 9 # 空\n"},
		{"a = \"open\nb = 1\n", "set", "a", "a = 9\nb = 1\n"},
		{"a = 1 # 横\n\n[t]\nb = 1\n", "set", "c", "a = 1 # 横\nc = 9\n\n[t]\nb = 1\n"},
		{"[t] # 横\n[u]", "set", "t.見附", "[t] # 横\n\"見附\" = 9\n[u]"},
		{"[t]\nb = 1\n", "set", "c", "c = 9\n[t]\nb = 1\n"},
		{"a = 1", "set", "t.b", "a = 1\n\n[t]\nb = 9"},
		{"t.a = 1\n", "set", "t.b", "t.a = 1\nt.b = 9\n"},
		{"t = { a = 1 }", "set", "t.b", "t = { a = 1, b = 9 }"},
		{"[[p]]\nr = [{ }]\n[[p]]\n", "set", "p.0.r.0.a", "[[p]]\nr = [{ a = 9 }]\n[[p]]\n"},
		{"\uFEFFa = 1\r\n", "set", "b", "\uFEFFa = 1\r\nb = 9\r\n"},
		{"a = \"\x89\x7e\"\n", "set", "b", "\uFEFFa = \"円\"\nb = 9\n"},
		{"r = [\n  { a = 1 }, # 横\n]\n", "append", "r", "r = [\n  { a = 1 }, # 横\n  { },\n]\n"},
		{"r = [{ a = 1 }]", "append", "r", "r = [{ a = 1 }, { }]"},
		{"[[p.r]]\na = 1\n[q]\n", "append", "p.r", "[[p.r]]\na = 1\n\n[[p.r]]\n[q]\n"},
		{"a = 1\nb = 2 # 横\nc = 3\n", "remove", "b", "a = 1\n# 横\nc = 3\n"},
		{"a = 1\n[t]\n# 注\nb = [\n1]\nc = 3\n[u]\n", "remove", "t", "a = 1\n# 注\n[u]\n"},
		{"t = { a = 1, b = 2 }", "remove", "t.a", "t = { b = 2 }"},
		{"t = { a = 1, b = 2 }", "remove", "t.b", "t = { a = 1 }"},
		{"r = [\n  { a = 1 },\n  { a = 2 },\n]", "remove", "r.1", "r = [\n  { a = 1 },\n]"},
	} {
		file, path := tomltext.Parse("f", []byte(c.text)), strings.Split(c.path, ".")
		edited, err := map[string]func([]string) (*tomltext.File, error){
			"set":    func(path []string) (*tomltext.File, error) { return file.Set(path, "9") },
			"append": file.Append, "remove": file.Remove,
		}[c.action](path)
		if err != nil || string(edited.Bytes()) != c.want {
			t.Errorf("%s %s in %q: %v", c.action, c.path, c.text, err)
			if err == nil {
				t.Logf("got %q", edited.Bytes())
			}
		}
	}
}

// However a sample's values are set and removed, the others keep theirs, and every comment stays.
func TestEditsNeverDisturbTheRest(t *testing.T) {
	samples := testkit.Sample(t, "kakuu")
	rapid.Check(t, func(t *rapid.T) {
		original := samples[rapid.SampledFrom(samples.Paths()).Draw(t, "file")].Data
		file := tomltext.Parse("f", original)
		want := scalars(file.Root, "")
		for range rapid.IntRange(1, 8).Draw(t, "edits") {
			path := rapid.SampledFrom(slices.Sorted(maps.Keys(scalars(tomltext.Parse("f", original).Root, "")))).Draw(t, "path")
			keys := strings.Split(path, ".")
			var err error
			if inList := strings.HasPrefix(path, "households") || strings.HasPrefix(path, "channels"); !inList && rapid.Bool().Draw(t, "remove") {
				delete(want, path)
				file, err = file.Remove(keys)
			} else {
				want[path] = rapid.SampledFrom([]string{"a", "#]},\"", ""}).Draw(t, "value")
				file, err = file.Set(keys, tomltext.Quote(want[path]))
			}
			if err != nil {
				t.Fatal(err)
			}
		}
		if diff := cmp.Diff(want, scalars(file.Root, "")); diff != "" || strings.Count(file.Text(), "# ") != strings.Count(string(original), "# ") {
			t.Fatalf("%s\n%s", diff, file.Text())
		}
	})
}

func scalars(node *tomltext.Node, path string) map[string]string {
	if node.Scalar() {
		return map[string]string{path[1:]: node.Text}
	}
	all := map[string]string{}
	for i, child := range node.Children {
		step := child.Name
		if node.Kind == tomltext.Array {
			step = strconv.Itoa(i)
		}
		maps.Copy(all, scalars(child, path+"."+step))
	}
	return all
}

func TestAnEditThatWouldBreakTheFileIsRefused(t *testing.T) {
	for text, path := range map[string]string{"a = 1": "a.b", "[a]": "a", "a = \"\xe6\x96\"\nb=\"料金表\"": "c"} {
		if _, err := tomltext.Parse("f", []byte(text)).Set(strings.Split(path, "."), "9"); !errors.Is(err, tomltext.ErrEdit) {
			t.Errorf("%s in %q: %v", path, text, err)
		}
	}
}

func FuzzQuote(f *testing.F) {
	for _, seed := range []string{`"\`, "a\"\n[b]\nc = \"d", "“＃”'''", "\x00\x1b\uFFFD\r\t"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		text = string([]rune(text))
		file := tomltext.Parse("f", []byte("a = "+tomltext.Quote(text)))
		if file.Faults != nil || len(file.Root.Children) != 1 || file.Find("a").Text != text {
			t.Fatalf("%q did not stay text", text)
		}
	})
}
