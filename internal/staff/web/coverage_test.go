package web

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/edition"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/folder/tomltext"
)

// everyTable has each kind of table that a file may hold. It need not be valid.
var everyTable = testkit.Files(
	"utility.toml", "[contact]\n[approval]\n[letterhead]\n[insert]\n[poster]\n[slip]\n[lookup]\n",
	"tariffs/a.toml", `from = "2030-01"
bill = {}
proration = {}
relief = [{}]
adjustment = { window = {}, cap = [{}], feedstocks = [{ price = "lng", label = "LNG", weight = 1 }] }
plan = [{ name = "一般" }, { name = "選択", rates = [{}], discount = [{}] }]`,
	"tariffs/b.toml", "district = \"乙\"\nfrom = \"2030-01\"\nadjustment.method = \"given\"\n",
	testkit.JunePath, "month = \"2030-06\"\nsubsidy = {}\nsupport = [{}]\nnote = [{}]\nexpect = [{}]\nprices = { lng = {} }\n")

// The keys come from the reader, which names them all when it meets one that it
// does not know. The manual's list is held to the reader's by a test of its own.
func TestEveryKeyHasAField(t *testing.T) {
	v := &visit{publisher: edition.Open(input.Parse(everyTable))}
	checked := 0
	for _, source := range v.publisher.Sources() {
		if source.File.Name == "tariffs/b.toml" {
			continue
		}
		_, groups := v.formOf(source.File)
		fields := (&form{Groups: groups}).Fields()
		eachTable(source.File.Root, nil, func(table []string) {
			for _, key := range keysOf(t, source.File, table) {
				path := under(table, key)
				has := slices.ContainsFunc(fields, func(f *field) bool { return len(f.path) >= len(path) && slices.Equal(f.path[:len(path)], path) })
				// The month is the page's address, a general plan's class would be its name, and wording has pages of its own.
				if checked++; !has && !slices.Contains([]string{"month", "plan.0.class", "wording"}, nameOf(path)) {
					t.Errorf("%s: no form has %s", source.File.Name, nameOf(path))
				}
			}
		})
	}
	if checked < 130 {
		t.Errorf("only %d keys were found", checked)
	}
}

func eachTable(node *tomltext.Node, path []string, visit func([]string)) {
	if node.Kind == tomltext.Table {
		visit(path)
	}
	for i, child := range node.Children {
		if node.Kind == tomltext.Array {
			eachTable(child, under(path, strconv.Itoa(i)), visit)
		} else {
			eachTable(child, under(path, child.Name), visit)
		}
	}
}

func keysOf(t *testing.T, file *tomltext.File, table []string) []string {
	probed, err := file.Set(under(table, "zzzzzzzzzz"), "1")
	if err != nil {
		t.Fatal(table, err)
	}
	for _, source := range input.Parse(everyTable.With(file.Name, probed.Bytes())).Sources() {
		for _, d := range source.Faults {
			if d.Kind == diag.UnknownKey && strings.HasSuffix(d.Key, "zzzzzzzzzz") {
				return strings.Split(d.Args[0], ", ")
			}
		}
	}
	return nil
}

func TestNoMessageOnThePageSpeaksOfFiles(t *testing.T) {
	for _, kind := range diag.Kinds() {
		m := wordsOf(kind.With("甲", "乙", "丙", "丁"), "「欄」")
		if latin := regexp.MustCompile(`[a-z_]{3,}|[\[\]={}]|行目`).FindString(m.Text + m.Hint); latin != "" {
			t.Errorf("%s has %q: %s %s", kind.Code, latin, m.Text, m.Hint)
		}
	}
}
