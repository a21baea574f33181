package xlsx

import (
	"bytes"
	"errors"
	"testing"

	"github.com/xuri/excelize/v2"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/dev/testkit/markup"
)

var day = calendar.NewDate(2026, 2, 27)

func TestOnlyACellOfClassNumHoldsANumber(t *testing.T) {
	data, err := Write(markup.Tree(t, `<page label="表"><table><tr>
		<td class="num">△1,252.90</td><td>1,252.90</td><td class="num">=1+1</td></tr></table></page>`), "", day)
	if err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	for cell, want := range map[string]struct {
		value string
		kind  excelize.CellType
	}{"A1": {"-1252.9", excelize.CellTypeUnset}, "B1": {"1,252.90", excelize.CellTypeSharedString}, "C1": {"=1+1", excelize.CellTypeSharedString}} {
		value, _ := book.GetCellValue("表", cell, excelize.Options{RawCellValue: true})
		if kind, _ := book.GetCellType("表", cell); value != want.value || kind != want.kind {
			t.Errorf("%s holds %q of type %v, want %v", cell, value, kind, want)
		}
	}
}

func TestASheetNameThatExcelForbidsIsRefused(t *testing.T) {
	if _, err := Write(markup.Tree(t, `<page label="A/B"><p>a</p></page>`), "", day); !errors.Is(err, ErrRefused) {
		t.Errorf("got %v", err)
	}
}
