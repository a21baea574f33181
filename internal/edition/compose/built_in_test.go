package compose

import (
	"errors"
	htmltemplate "html/template"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"gasnotice/templates"
)

// html/template rewrites each tree with the escapers that its contexts need. A value
// in any context but these three would leave a name here that ours lack.
func TestTheBuiltInTemplatesAreEscapedAsHTMLTemplateWouldHaveIt(t *testing.T) {
	theirs := parseBuiltIn()
	set, err := (&Set{}).link(func() trees { return theirs }).linked()
	if err != nil {
		t.Fatal(err)
	}
	for name := range theirs {
		if fault := new(htmltemplate.Error); errors.As(set.ExecuteTemplate(io.Discard, name, nil), &fault) {
			t.Fatal(fault)
		}
	}
	inOurNames := strings.NewReplacer(
		"_html_template_urlfilter | _html_template_urlnormalizer | _html_template_attrescaper", "href",
		"_html_template_htmlescaper", "html", "_html_template_attrescaper", "html",
		"$htmltemplate_stateAttr_delimDoubleQuote", "")
	for name, ours := range parseBuiltIn() {
		escapeValues(ours.Root)
		if diff := cmp.Diff(inOurNames.Replace(theirs[name].Root.String()), ours.Root.String()); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestNoTwoBuiltInFilesDefineOneName(t *testing.T) {
	definedIn := map[string]string{}
	for _, file := range templates.Names() {
		text, _ := templates.Text(file)
		for _, match := range regexp.MustCompile(`\{\{-? *define "([^"]+)"`).FindAllStringSubmatch(string(text), -1) {
			if other, taken := definedIn[match[1]]; taken {
				t.Errorf("%s and %s both define %s", other, file, match[1])
			}
			definedIn[match[1]] = file
		}
	}
	if want := len(builtInTrees()) - len(templates.Names()); len(definedIn) != want {
		t.Errorf("found %d names of %d", len(definedIn), want)
	}
}

func TestAnAddressIsEscapedForItsAttribute(t *testing.T) {
	for address, want := range map[string]string{
		`https://example.com/料金?a=1&b="<`: "https://example.com/%e6%96%99%e9%87%91?a=1&amp;b=%22%3c",
		"javascript:alert(1)":             "#ZgotmplZ",
	} {
		if got, err := href(address); got != want || err != nil {
			t.Errorf("%s gave %s, %v", address, got, err)
		}
	}
}
