package input_test

import (
	"io/fs"
	"strings"
	"testing"
	"testing/fstest"

	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/folder/input"
)

func TestAConflictedCopyThatDiffersIsShown(t *testing.T) {
	files := testkit.PlainSeller().With("templates/contact.html", []byte("<p>甲</p>"))
	for original, edit := range map[string][3]string{
		testkit.JunePath:         {"83000", "84000", "prices.lng 83000 → 84000"},
		testkit.TariffPath:       {"unit = 150", "unit = 151", "unit 150 → 151"},
		"utility.toml":           {"料金課", "営業課", "contact.department 料金課 → 営業課"},
		"templates/contact.html": {"甲", "乙", "- <p>甲</p>, + <p>乙</p>"},
	} {
		for _, suffix := range []string{
			" (見本 太郎 の競合コピー 2026-02-27)", " (Mihon's conflicted copy 2026-02-27)", "-DESKTOP-AB12CD", "-SOUMU-PC01", ".sync-conflict-20260227-101010-ABCDEFG", " (user@example.com)",
		} {
			at := strings.LastIndex(original, ".")
			name, text := original[:at]+suffix+original[at:], string(files[original].Data)
			if same := input.Parse(files.With(name, []byte(text+"\r\n"))); len(same.Faults) > 0 || len(same.Tariffs) != 1 || len(same.Templates) != 1 {
				t.Errorf("%s, the same: %s", name, testkit.Explain(same.Faults))
			}
			folder := input.Parse(files.With(name, []byte(strings.Replace(text, edit[0], edit[1], 1))))
			_, faults := folder.Read(testkit.Month("2030-06"))
			if testkit.Holds(t, testkit.Explain(faults), "warning[conflicted-copy]", edit[2]); faults.Failed() {
				t.Errorf("%s stops the month", name)
			}
		}
	}
}

func TestABackupOrAnotherDistrictIsNoConflictedCopy(t *testing.T) {
	files := testkit.PlainSeller()
	files = files.With("utility - コピー.toml", []byte(`name = "旧"`)).With("months/2030-06 - コピー.toml", []byte(`month = "2030-06"`))
	folder := input.Parse(files.With("tariffs/a-pc.toml", []byte("district = \"乙\"\n"+testkit.PlainTariff)))
	if len(folder.Faults) > 0 || len(folder.Tariffs) != 2 {
		t.Errorf("%d tariffs: %s", len(folder.Tariffs), testkit.Explain(folder.Faults))
	}
}

// Go gives a OneDrive placeholder as irregular.
func TestAReparsePointIsReadButNotAPipeOrADevice(t *testing.T) {
	for mode, read := range map[fs.FileMode]bool{fs.ModeIrregular: true, fs.ModeNamedPipe: false, fs.ModeDevice | fs.ModeIrregular: false, fs.ModeSocket: false} {
		files := input.ReadFiles(fstest.MapFS{"utility.toml": {Data: []byte(`name = "甲"`), Mode: mode}})
		if got := files["utility.toml"].Fault == nil; got != read {
			t.Errorf("%v is read: %v", mode, got)
		}
	}
}

func TestTOML11IsRead(t *testing.T) {
	folder := input.Parse(testkit.PlainSeller().With("utility.toml", []byte("name = \"\\x41\\xE9ガス\"\ncontact = {\n  department = \"課\", # 注\n  tel = \"1\",\n}\n")))
	if folder.Utility.Name != "Aéガス" || folder.Utility.Contact.Tel != "1" || len(folder.Faults) > 0 {
		t.Errorf("%q: %s", folder.Utility.Name, testkit.Explain(folder.Faults))
	}
	escape := input.Parse(testkit.PlainSeller().With("utility.toml", []byte(`name = "a\e"`)))
	testkit.Holds(t, testkit.Explain(escape.Faults), "U+001B", "!syntax")
}
