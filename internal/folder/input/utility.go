package input

import (
	"cmp"
	"image/color"
	"strconv"
	"strings"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/tomltext"
)

// Style is a house style for the notice.
type Style string

// The styles.
const (
	Bureau  Style = "bureau"
	Company Style = "company"
	Letter  Style = "letter"
	Sheet   Style = "sheet"
)

// Styles lists the house styles.
func Styles() []Style { return []Style{Bureau, Company, Letter, Sheet} }

// Utility is utility.toml, with defaults filled in.
type Utility struct {
	Source
	Name            string
	Style           Style
	Calendar        japanese.Calendar
	Minus           string
	PercentDecimals int32
	Channels        []string
	URL             string
	Sample          bool
	Font            string // gothic, mincho, or empty for the style's own
	Colour          color.RGBA
	Contact         Contact
	Letterhead      Letterhead
	Seals           []string // the titles over the approval sheet's boxes
	Wording         []Rewrite
	Output
}

// Contact is where questions go. Each part may be empty.
type Contact struct{ Department, Tel, Extension, Person string }

// Letterhead is whom the notice addresses and who signs it. Each part may be empty.
type Letterhead struct{ To, Signer, Seal string }

func readUtility(file *tomltext.File) *Utility {
	r, root := newReader(file)
	u := &Utility{
		Name:            root.required("name", `"見本ガス株式会社"`).text(),
		Style:           cmp.Or(choice(root.optional("style", `"bureau"`), Styles()...), Bureau),
		PercentDecimals: int32(root.optional("percent_decimals", "2").whole(0, 4, 2)),
		Channels:        root.optional("channels", `["検針票", "ホームページ"]`).each(field.text),
		URL:             root.optional("url", `"https://example.com/"`).url(),
		Sample:          root.optional("sample", "true").flag(false),
	}
	u.Calendar, u.Minus = u.Style.habits()
	u.Calendar = cmp.Or(choice(root.optional("calendar", `"wareki"`), japanese.Wareki, japanese.Western), u.Calendar)
	u.Minus = cmp.Or(choice(root.optional("minus", `"△"`), "△", "▲", "-"), u.Minus)
	u.Font = choice(root.optional("font", `"mincho"`), "gothic", "mincho")
	u.Colour = cmp.Or(root.optional("colour", `"#7a1f2b"`).colour(), u.Style.colour())
	if contact := root.optional("contact", "[contact]").table(); contact != nil {
		u.Contact = Contact{
			Department: contact.required("department", `"料金課"`).text(),
			Tel:        contact.required("tel", `"000-000-0000"`).text(),
			Extension:  contact.optional("extension", `"123"`).text(),
			Person:     contact.optional("person", `"料金担当"`).text(),
		}
	}
	if head := root.optional("letterhead", "[letterhead]").table(); head != nil {
		u.Letterhead = Letterhead{
			To:     head.optional("to", `"報道機関各位"`).text(),
			Signer: head.optional("signer", `"ガス事業管理者　○○　○○"`).text(),
			Seal:   readSeal(head.optional("seal", `"公印省略"`)),
		}
	}
	u.Output, u.Seals, u.Wording = readOutput(root), readSeals(root), readWording(root, true)
	u.Source = Source{File: file, Accept: root.accepted()}
	u.Faults = r.finish()
	return u
}

// readSeal takes true for the usual words. The letterhead adds the brackets itself.
func readSeal(f field) string {
	if !f.is(tomltext.Bare) {
		return strings.Trim(f.text(), "（）()")
	}
	if f.flag(false) {
		return "公印省略"
	}
	return ""
}

const mostSeals = 12

func readSeals(root *table) []string {
	if t := root.optional("approval", "[approval]").table(); t != nil {
		list := t.optional("seals", `["起案", "係長", "課長"]`)
		seals := list.each(field.text)
		if len(seals) > mostSeals {
			list.report(diag.TooMany, list.node.Path, strconv.Itoa(mostSeals))
		}
		if list.given() {
			return seals
		}
	}
	return []string{"起案", "係長", "課長"}
}

// colour is the style's accent, unless the publisher has one.
func (s Style) colour() color.RGBA {
	switch s {
	case Company:
		return color.RGBA{0x1B, 0x45, 0x77, 0xFF}
	case Sheet:
		return color.RGBA{0x0B, 0x5A, 0x50, 0xFF}
	default:
		return color.RGBA{A: 0xFF}
	}
}

// habits are the style's default calendar and minus sign.
func (s Style) habits() (japanese.Calendar, string) {
	switch s {
	case Company:
		return japanese.Western, "▲"
	case Letter:
		return japanese.Western, "-"
	default:
		return japanese.Wareki, "△"
	}
}
