package tomltext_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"

	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/folder/tomltext"
)

// flat lists a file's values as path=text.
func flat(file *tomltext.File) string {
	var values []string
	file.Root.Walk(func(n *tomltext.Node) {
		if n.Scalar() {
			values = append(values, strings.ToLower(n.Path)+"="+n.Text)
		}
	})
	return strings.Join(values, " ")
}

var readable = map[string]string{
	"a = 0.9530 # 注\nb = 85,940\nc = 令和8年4月":            "a=0.9530 b=85,940 c=令和8年4月",
	"　a　＝　“文＃＝”　＃ 注":                                    "a=文＃＝",
	"a = ”閉じ”\nb = \"片方”\nc = ‘単’":                      "a=閉じ b=片方 c=単",
	`a = "中の“引用”と＂は文"`:                                  "a=中の“引用”と＂は文",
	"［t］\na = ［１，２］\n「u」\nb = ｛ c = 94,760， d = 2 ｝":    "t.a[1]=１ t.a[2]=２ u.b.c=94,760 u.b.d=2",
	"[[P]]\na=1\n[[p]]\na=2\n[[p.q]]\nb=3":              "p[1].a=1 p[2].a=2 p[2].q[1].b=3",
	"t = { 見附地区 = 1, \"a.b\" = 2,3 = 4 }\nx.y = 5":      "t.見附地区=1 t.a.b=2 t.3=4 x.y=5",
	"a = \"\"\"\n一\n\"二\" \\\n  三\"\"\"\nb = 'C:\\new'": "a=一\n\"二\" 三 b=C:\\new",
	"a = [\n 1, # 注\n\n 2,\n]\nb =\n":                   "a[1]=1 a[2]=2 b=",
	"a = \"\\u5186\\\\\"\r\rb = 1\x1a":                  "a=円\\ b=1",
}

func TestWhatStaffTypeIsRead(t *testing.T) {
	for text, want := range readable {
		if file := tomltext.Parse("f", []byte(text)); flat(file) != want || file.Faults != nil {
			t.Errorf("%q:\n got %q %s\nwant %q", text, flat(file), testkit.Explain(file.Faults), want)
		}
	}
}

var faulty = map[string][]string{
	"a: 1\nb = 2\nメモ\n":                              {"f:1 syntax", "f:3 syntax"},
	"a = \"open\nb = \"x\" y\n":                      {"f:1 syntax", "f:2 syntax"},
	"a = [\n {b=1},\n {b=2}\n {b=3},\n]\nc = 1\nc=2": {"f:3 syntax", "f:7 duplicate-key"},
	"a = [\n {b=1},\n\n[t]\nc = 1\nC = 2":            {"f:1 syntax", "f:6 duplicate-key"},
	"a = [\n {b=1,\n {b=2},\n]\n":                    {"f:2 syntax"},
	"[t\na = 1\n[u]\n[U]\na = 1":                     {"f:1 syntax", "f:4 duplicate-key"},
	"a = 1\n[a.b]\n":                                 {"f:2 duplicate-key"},
	"\na = \"D:\\data\\new\"":                        {"f:2 backslash"},
	"a = \"x\vy\"":                                   {"f:1 control-character"},
	"\n\na = \"\\ud800\"":                            {"f:3 syntax"},
	"a = " + strings.Repeat("[", 5000):               {"f:1 limit"},
	strings.Repeat("a.", 5000) + "a = 1":             {"f:1 limit"},
	"a = [" + strings.Repeat("1,", 5000) + "]":       {"f:1 limit"},
	"a = \"料金表です\"\nb = \"\xe6\x96\"":                {"f:2 encoding"},
	"a = \"\xce\xc1\xb6\xe2\"":                       {"f:1 encoding"}, // EUC-JP
}

func TestEveryFaultIsFoundAtItsLine(t *testing.T) {
	for text, want := range faulty {
		if faults := tomltext.Parse("f", []byte(text)).Faults; !slices.Equal(testkit.Places(faults), want) {
			t.Errorf("%.80q:\n got %s\nwant %v", text, testkit.Explain(faults), want)
		}
	}
}

func TestFaultsAreCapped(t *testing.T) {
	if faults := tomltext.Parse("f", []byte(strings.Repeat("x\n", 100000))).Faults; len(faults) != tomltext.MaxFaults+1 {
		t.Errorf("%d faults", len(faults))
	}
}

// FuzzParse holds the mending pass to two things: it never panics, and it
// never changes a string that was valid TOML as it stood.
func FuzzParse(f *testing.F) {
	for text := range readable {
		f.Add(text)
	}
	for text := range faulty {
		f.Add(text[:min(len(text), 200)])
	}
	f.Fuzz(func(t *testing.T, text string) {
		file := tomltext.Parse("f", []byte(text))
		testkit.Explain(file.Faults)
		var plain map[string]any
		if _, err := toml.Decode(text, &plain); err != nil || file.Faults != nil || strings.Contains(text, "\r") {
			return
		}
		for key, value := range plain {
			if want, isString := value.(string); isString {
				if node := file.Root.Child(key); node == nil || node.Text != want {
					t.Fatalf("%q: got %+v, want %q", key, node, want)
				}
			}
		}
	})
}
