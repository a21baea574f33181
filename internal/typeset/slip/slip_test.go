package slip

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/japanese"

	"gasnotice/internal/dev/testkit/markup"
)

func TestLinesFitTheWidthInCP932(t *testing.T) {
	for text, want := range map[string]string{
		"あいうえおかき":      "あいうえお|かき",
		"あいうえお。":       "あいうえ|お。",
		"料金は178.52円":   "料金は|178.52円",
		"123456789012": "1234567890|12",
		"𠮟〜㎥é":         "叱～m3e",
	} {
		lines, err := Lines(markup.Tree(t, "<p>"+text+"</p>"), 10)
		if got, _ := japanese.ShiftJIS.NewDecoder().String(strings.Join(lines, "|")); err != nil || got != want {
			t.Errorf("%s: got %s, %v; want %s", text, got, err, want)
		}
	}
}

func TestEachUnspellableCharacterIsNamedOnce(t *testing.T) {
	var fault *UnspellableError
	if _, err := Lines(markup.Tree(t, "<p>鷗と鷗と😀</p>"), 32); !errors.As(err, &fault) || !slices.Equal(fault.Characters, []string{"鷗", "😀"}) {
		t.Errorf("got %v", err)
	}
}
