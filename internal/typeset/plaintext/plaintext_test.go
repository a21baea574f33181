package plaintext

import (
	"testing"

	"gasnotice/internal/dev/testkit/markup"
)

func TestEachKindOfBlockReadsAsText(t *testing.T) {
	for text, want := range map[string]string{
		`<h1>題</h1><p>前<strong>中</strong><br/>後</p><p></p>`:                      "題\r\n\r\n前中\r\n後\r\n",
		`<ul><li mark="■">一</li><li mark="■">二</li></ul>`:                        "■一\r\n■二\r\n",
		`<table><caption>表</caption><tr><th>A</th><td>1<br/>円</td></tr></table>`: "表\r\nA　1円\r\n",
		`<formula><term>額</term><step>1.5</step><round>切捨て</round></formula>`:    "額\r\n＝1.5\r\n↓切捨て\r\n",
		`<section><qr href="https://example.com/" alt="図"/></section>`:           "https://example.com/\r\n",
	} {
		if got := string(Write(markup.Tree(t, text))); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}
