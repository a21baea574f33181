package gasjson

import (
	"encoding/json"

	"gasnotice/internal/base/japanese"
	"gasnotice/internal/gas/tariff"
)

// Bill is `bill --json`.
type Bill struct {
	Format   int    `json:"format"`
	Month    string `json:"month"`
	District string `json:"district,omitempty"`
	Plan     string `json:"plan"`
	Class    string `json:"class,omitempty"`
	Usage    string `json:"usage"`
	Tier     string `json:"tier,omitempty"`
	Charge   string `json:"charge"`
	Discount string `json:"discount,omitempty"`
	Bill     string `json:"bill"`
	Tax      string `json:"tax"`
	Late     string `json:"late,omitempty"`
	BillChange
	Parts     []BillPart `json:"parts"`
	Proration *Proration `json:"proration,omitempty"`
}

// BillPart is the charge under one period.
type BillPart struct {
	Days       int    `json:"days,omitempty"`
	Usage      string `json:"usage"`
	General    bool   `json:"general,omitempty"`
	Season     string `json:"season,omitempty"`
	Tier       string `json:"tier,omitempty"`
	Basic      string `json:"basic"`
	Flow       string `json:"flow,omitempty"`
	Day        string `json:"day,omitempty"`
	Night      string `json:"night,omitempty"`
	Unit       string `json:"unit"`
	Volumetric string `json:"volumetric"`
	Amount     string `json:"amount"`
}

// Proration is how a bill was split, in the words of the tariff's [proration].
type Proration struct {
	From    string `json:"from"`
	To      string `json:"to"`
	Days    int    `json:"days"`
	Cut     string `json:"cut"`
	Round   string `json:"round"`
	Tier    string `json:"tier"`
	Assumed bool   `json:"assumed"`
}

// BillJSON is the text of `bill --json`.
func BillJSON(answer tariff.Quote, percentPlaces int32) []byte {
	bill, latest := answer.Bill, answer.District.Latest()
	out := Bill{
		Format: Format, Month: latest.Month.String(), District: answer.District.Name, Plan: answer.Plan.Name, Class: answer.Plan.Class,
		Usage: japanese.Plain(bill.Usage, latest.Tariff.UsagePlaces()), Charge: bill.Charge.String(),
		Bill: bill.Total.String(), Tax: bill.Tax.String(), Late: optional(bill.Late, 0), BillChange: newBillChange(answer.Change, percentPlaces),
	}
	if !bill.Discount.IsZero() {
		out.Discount = bill.Discount.String()
	}
	for _, part := range bill.Parts {
		out.Parts, out.Tier = append(out.Parts, newBillPart(part)), part.Price.Rate.Tier
	}
	if m := bill.Method; m != nil {
		out.Proration = &Proration{
			From: date(answer.Readings.From), To: date(answer.Readings.To), Days: bill.Days, Assumed: !bill.MethodStated,
			Cut:   map[bool]string{false: "old", true: "new"}[m.CutNew],
			Round: map[bool]string{false: "total", true: "each"}[m.CutEach],
			Tier:  map[bool]string{false: "whole", true: "scaled"}[m.ScaledTier],
		}
	}
	return Indented(json.Marshal(out))
}

func newBillPart(part tariff.Part) BillPart {
	t, price := part.Period.Tariff, part.Price
	charges := map[tariff.Volume]string{}
	for _, charge := range part.Contracted {
		charges[charge.Volume] = japanese.Plain(charge.Amount, 2)
	}
	return BillPart{
		Days: part.Days, Usage: japanese.Plain(part.Usage, t.UsagePlaces()), General: part.FellBack,
		Season: price.Rate.Season.Name, Tier: price.Rate.Tier, Basic: japanese.Plain(price.Basic, 2),
		Flow: charges[tariff.Flow], Day: charges[tariff.Day], Night: charges[tariff.Night],
		Unit: japanese.Plain(price.Unit, int(t.Formula.Decimals)), Volumetric: japanese.Plain(part.Volumetric, 2), Amount: japanese.Plain(part.Amount, 2),
	}
}
