package layout

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gasnotice/internal/dev/testkit"
)

func TestMain(m *testing.M) { testkit.Seeded(m) }

func chars(text string) []char {
	return A4("").setter(Fit{10, 1.7, 1}).shapeText(text, style{size: 10})
}

func texts(lines []line) []string {
	var all []string
	for _, l := range lines {
		var text strings.Builder
		for _, c := range l.chars {
			text.WriteString(c.text)
		}
		all = append(all, text.String())
	}
	return all
}

func TestWhereTheFirstLineEnds(t *testing.T) {
	for _, c := range []struct {
		name, text string
		ems        float64
		justify    bool
		want       string
	}{
		{"amount stays whole", "料金は5,678円となります", 5, true, "料金は"},
		{"sign stays with its number", "調整額は△36.61円です", 6, true, "調整額は"},
		{"no full stop at the start", "あいうえお。かきくけこ", 5, true, "あいうえ"},
		{"no opening bracket at the end", "あいうえ「かきくけ」", 5, true, "あいうえ"},
		{"no small kana at the start", "あいうえちょうどよい", 5, true, "あいうえ"},
		{"a heading breaks between phrases", "家庭用コージェネレーション契約", 11, false, "家庭用"},
		{"an address wraps", "https://example.com/gas/rates", 10, false, "https://example.com/"},
	} {
		if got := texts(breakLines(chars(c.text), breaking{width: c.ems * 10, justify: c.justify}))[0]; got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestLastLineIsNotARunt(t *testing.T) {
	got := texts(breakLines(chars("あいうえおかきくけこます。"), breaking{width: 110, justify: true}))
	if want := []string{"あいうえおかきく", "けこます。"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	got = texts(breakLines(chars("あいうえおかき（対象外）。"), breaking{width: 100, justify: true}))
	if want := []string{"あいうえおかき", "（対象外）。"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAdjacentMarksAreSetTight(t *testing.T) {
	// Five full-width characters, less half of 」 before 。 and the blank halves at each end.
	if got := (line{chars: chars("「ああ」。")}).width(); got != 35 {
		t.Errorf("width %v, want 35", got)
	}
}

var amounts = []string{"△36.61円", "+1円14銭", "5,678円/t", "19.13%", "38m³", "4月1日", "令和8年"}

// prose is well-formed Japanese of any length.
func prose() *rapid.Generator[string] {
	word := rapid.SampledFrom(append([]string{"料金", "の", "は", "ちょっと", "メーター", "LNG と", "検針分", "髙﨑𠮟", "各々"}, amounts...))
	clause := rapid.Custom(func(t *rapid.T) string {
		text := word.Draw(t, "word")
		brackets := rapid.SampledFrom([]string{"%", "%", "%", "「%」", "（%）", "「（%）」"}).Draw(t, "brackets")
		return strings.Replace(brackets, "%", text, 1) + rapid.SampledFrom([]string{"に", "、", "。", "・"}).Draw(t, "end")
	})
	return rapid.Map(rapid.SliceOfN(clause, 1, 40), func(clauses []string) string { return strings.Join(clauses, "") })
}

func TestBreakingLosesNothingAtAnyWidth(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := prose().Draw(t, "text") + rapid.StringOfN(rapid.RuneFrom([]rune("あ「」。、 aー1,")), 0, 30, -1).Draw(t, "noise")
		b := breaking{width: rapid.Float64Range(1, 500).Draw(t, "width"), justify: rapid.Bool().Draw(t, "justify")}
		if got := strings.Join(texts(breakLines(chars(text), b)), ""); testkit.Squeezed(got) != testkit.Squeezed(text) {
			t.Fatalf("got %q", got)
		}
	})
}

func TestBreakingObeysItsRules(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := prose().Draw(t, "text")
		// Ten ems hold the longest run that may not be broken.
		b := breaking{width: rapid.Float64Range(100, 500).Draw(t, "width"), justify: rapid.Bool().Draw(t, "justify")}
		lines := breakLines(chars(text), b)
		for i, text := range texts(lines) {
			runes := []rune(text)
			if strings.ContainsRune("、。」）・ーょっ々", runes[0]) || strings.ContainsRune("「（", runes[len(runes)-1]) {
				t.Fatalf("line %q starts or ends wrongly", text)
			}
			items := lines[i].align(nil, 0, 0, b.width, justified)
			if last := items[len(items)-1]; last.X+last.W > b.width+0.001 {
				t.Fatalf("line %q reaches %v", text, last.X+last.W)
			}
		}
		for _, amount := range amounts {
			if strings.Count(strings.Join(texts(lines), "\n"), amount) != strings.Count(text, amount) {
				t.Fatalf("%s was broken: %q", amount, texts(lines))
			}
		}
	})
}
