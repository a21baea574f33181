package cli

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/alecthomas/kong"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/piece"
	"gasnotice/internal/dev/testkit"
)

// The commands' behaviour is tested by the scripts in cmd/gasnotice. These tests need to be inside the process.

func TestEveryCommandAndFlagHasHelpInBothLanguages(t *testing.T) {
	for _, command := range kong.Must(&commands{}, kong.Name("gasnotice"), kong.NoDefaultHelp()).Model.Leaves(false) {
		texts := map[string]diag.Text{command.Name: helpTexts[helpKey(command)]}
		for _, flag := range command.Flags {
			texts[flag.Name] = helpFor(command, "--"+flag.Name)
		}
		for _, argument := range command.Positional {
			texts[argument.Name] = helpFor(command, argumentName(argument))
		}
		for name, text := range texts {
			if text.JA == "" || text.EN == "" {
				t.Errorf("%s: %s has no help", command.Name, name)
			}
		}
	}
}

// interrupter presses Ctrl-C when the first month has been printed.
type interrupter struct{ press func() }

func (i interrupter) Write(text []byte) (int, error) {
	if len(text) > 0 {
		i.press()
	}
	return len(text), nil
}

func TestAnInterruptedBatchLeavesOnlyWholeMonths(t *testing.T) {
	ctx, press := context.WithCancel(context.Background())
	defer press()
	var said strings.Builder
	out, dir := t.TempDir(), testkit.OnDisk(t, testkit.Sample(t, "kakuu"))
	c := &console{ctx: ctx, out: interrupter{press}, err: &said, lang: diag.English}
	c.run([]string{"build", dir, "--all", "--out", out})
	if testkit.Holds(t, said.String(), "error[interrupted]"); c.status != refused {
		t.Errorf("status %d", c.status)
	}
	months, _ := filepath.Glob(filepath.Join(out, "*", "*"))
	for _, month := range months {
		if files, _ := fs.ReadDir(os.DirFS(month), "."); len(files) != len(piece.All()) {
			t.Errorf("%s has %v", month, files)
		}
	}
	if len(months) == 0 {
		t.Error("nothing was built")
	}
}

func TestBatchProgressIsDrawnOnlyOnATerminal(t *testing.T) {
	var screen strings.Builder
	bar := newProgress(&screen, 3)
	if bar.draw(); screen.Len() > 0 {
		t.Error("a bar in a pipe")
	}
	bar.terminal = &screen
	bar.advance()
	bar.draw()
	bar.clear()
	if want := "[##########                    ] 1/3\r" + strings.Repeat(" ", 36) + "\r"; screen.String() != want {
		t.Errorf("got %q", screen.String())
	}
}

func TestPublishingASampleAsksWhoeverIsThere(t *testing.T) {
	for answer, want := range map[string]int{"": refused, "n\n": refused, "Ｙ\r\n": done} {
		dir := testkit.OnDisk(t, testkit.Sample(t, "hokuriku"))
		var said strings.Builder
		c := &console{ctx: t.Context(), out: &said, err: &said, keyboard: strings.NewReader(answer), lang: diag.English}
		c.run([]string{"publish", dir})
		if _, err := os.Stat(filepath.Join(dir, "archive")); c.status != want || (err == nil) != (want == done) || !strings.Contains(said.String(), "[y/N]") {
			t.Errorf("answered %q, the status is %d: %s", answer, c.status, &said)
		}
	}
}

func TestAFoldersLastBackslashDoesNotSwallowTheRestOfTheLine(t *testing.T) {
	for typed, want := range map[string]string{
		`g build "C:\ガス 料金\" --all`:                `g build "C:\ガス 料金\\" --all`,
		`g build ".\a b\" "c d\" --out="E:\o t\"`:  `g build ".\a b\\" "c d\\" --out="E:\o t\\"`,
		`g build "a b\" --out "c d"`:               `g build "a b\\" --out "c d"`,
		`g build "C:\a b\\" C:\c\`:                 "",
		`g publish . --correction "a \"b\" c"`:     "",
		`g publish . --correction "a \" b" --lang`: "",
	} {
		if got := mendQuotes(typed); got != want && (want != "" || got != typed) {
			t.Errorf("%s became %s", typed, got)
		}
	}
}
