package document_test

import (
	"strings"
	"testing"

	"gasnotice/internal/dev/testkit/markup"
	"gasnotice/internal/typeset/document"
)

func TestAddressesBecomeLinksAndTheTextStaysAsItWas(t *testing.T) {
	for text, want := range map[string]string{
		"https://example.com/a-b?x=1&amp;y=2をご覧ください。":         "https://example.com/a-b?x=1&y=2",
		"（http://example.com/a）とhttps://example.com/b.":       "http://example.com/a https://example.com/b",
		"案内 https://example.com/料金/2026.html":                 "https://example.com/料金/2026.html",
		"https://example.com/参照のこと":                           "https://example.com/",
		"javascript://x ftp://example.com/ https://":          "",
		`<a href="https://a.example/">https://b.example/</a>`: "https://a.example/",
	} {
		root := markup.Tree(t, "<p>"+text+"</p>")
		before := root.PlainText()
		root.Recognise()
		var links []string
		root.Walk(func(n *document.Node) {
			if n.Element == document.Link {
				links = append(links, n.Attr("href"))
			}
		})
		if got := strings.Join(links, " "); got != want || root.PlainText() != before {
			t.Errorf("%s links to %q and reads %s", text, got, root.PlainText())
		}
	}
}
