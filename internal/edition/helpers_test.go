package edition_test

import (
	"testing"

	"gasnotice/internal/base/piece"
	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/dev/testkit/pdfread"
	"gasnotice/internal/edition"
	"gasnotice/internal/folder/input"
)

func TestMain(m *testing.M) { testkit.Seeded(m) }

func open(files input.Files) *edition.Publisher { return edition.Open(input.Parse(files)) }

// pieces makes a month's files, by name, and fails the test on any error.
func pieces(t testing.TB, files input.Files, month string, only ...piece.Name) map[string][]byte {
	t.Helper()
	made, faults := open(files).Make(testkit.Month(month), edition.Options{Only: only})
	if made == nil {
		t.Fatal(testkit.Explain(faults))
	}
	byName := map[string][]byte{}
	for _, file := range made.Files {
		byName[file.Name] = file.Data
	}
	return byName
}

// refusal is the faults that stop April 2026, as a user would see them.
func refusal(t testing.TB, files input.Files) string {
	t.Helper()
	made, faults := open(files).Make(testkit.Month("2026-04"), edition.Options{})
	if made != nil {
		t.Fatal("the month was made")
	}
	return testkit.Explain(faults)
}

func noticeText(t testing.TB, files input.Files, month string) string {
	t.Helper()
	return pdfread.Text(t, pieces(t, files, month, piece.Notice)["notice.pdf"])
}
