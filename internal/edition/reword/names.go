package reword

import (
	"cmp"
	"slices"
	"strings"

	"gasnotice/internal/folder/input"
)

// formats are the methods that only spell a value.
var formats = []string{"Size", "Signed", "Sen", "YenSen", "Short", "Trimmed", "Plain"}

// unnamed is the name of a slot that slotNames lacks.
const unnamed = "値"

// noteSlot is the publisher's own text, which is changed where it was typed.
const noteSlot = "文章"

// nameOf names a value by the end of its path, which starts with its template's name.
func nameOf(path []string) string {
	short := slices.Contains(path, "Short")
	path = slices.DeleteFunc(slices.Clone(path), func(field string) bool { return slices.Contains(formats, field) })
	if len(path) == 0 {
		return unnamed
	}
	last := path[len(path)-1]
	name := cmp.Or(slotNames[path[0]+":"+last], slotNames[strings.Join(path[max(0, len(path)-2):], ".")], slotNames[last], unnamed)
	if brief, exists := map[string]string{input.SlotMonth: input.SlotMonthShort, input.SlotLastMonth: input.SlotLastMonthShort}[name]; exists && short {
		return brief
	}
	return name
}

// needed reports whether a sentence could mislead without a slot.
func needed(slot string) bool {
	name := strings.TrimRight(input.Unsigned(slot), "0123456789")
	return !slices.Contains(input.CommonSlots(), name) && !slices.Contains([]string{"増減率", "名称", "支援の名称", "支援の団体", "周知方法", "原料"}, name)
}

// slotNames is keyed by "template:field", "field.field" or a field, in that order of precedence.
// Rewrites are stored under these names, so a released one never changes.
var slotNames = map[string]string{
	"Month": input.SlotMonth, "PreviousMonth": input.SlotLastMonth, "Issued": input.SlotIssued, "Publisher.Name": input.SlotPublisher,
	"LastYear.Month": "前年同月", "charts.html:Month": "グラフの月",

	"Bill": "料金", "Difference": "差額", "Percent": "割引率", "Standard.Percent": "増減率", "Usage": "ご使用量", "HouseholdBasis": "標準家庭の根拠",
	"Unit": "単価", "Why.Unit": "単価の差額", "unit-moved:Unit": "単価の差額", "unit-opposed:Unit": "単価の差額",
	"Basic": "基本料金", "turn-basic:Basic": "基本料金の差額", "PreviousBasic": "変更前の基本料金",
	"Adjustment": "原料費調整額", "Net": "調整額", "Coefficient": "係数", "PerHundredYen": "100円あたりの調整額", "Yield": "産気率",
	"Average": "平均原料価格", "AverageChange": "平均原料価格の差額", "Cap": "上限", "Price": "原料の価格", "Base": "基準の価格", "Weight": "構成比",
	"Label": "原料", "Feedstocks": "原料", "Window": "算定期間", "Previous.Window": "前回の算定期間", "BaseWindow": "基準の期間",
	"Window.Until": "算定期間の最後の月", "Length": "算定期間の長さ", "Final": "確報値の期間", "FromAgo": "算定期間の始め", "UntilAgo": "算定期間の終わり",
	"TaxPercent": "消費税率", "TaxFactor": "税込の倍率", "LatePercent": "遅収の割増率", "Heat": "熱量", "DroppedPlace": "端数の桁", "ChangeStep": "変動額の単位",
	"Amount": "金額", "Causes.Amount": "内訳の額", "cuts:Amount": "値引き額", "by-tier:Amount": "軽減額", "old-bill:Amount": "差額",
	"says-was-capped:Amount": "平均原料価格", "price-inline": "金額", "WithTax": "税込の額", "BeforeTax": "税抜の額", "Max": "割引の上限",
	"Was": "変更前", "Now": "変更後", "WasName": "変更前の名称", "NowName": "変更後の名称",
	"Name": "名称", "district:Name": "地区", "District.Name": "地区", "General.Name": "契約", "Season.Name": "期間の名称",
	"Subsidy.Name": "支援の名称", "EndedSubsidy.Name": "支援の名称", "support-terms:Name": "支援の名称", "Plan": "契約", "Class": "種別",
	"By": "支援の団体", "PerM3": "値引き額", "PerContract": "値引き額", "subsidy-amount:Previous": "以前の値引き額",
	"Months": "対象の期間", "month-run:From": "最初の月", "month-run:Until": "最後の月", "months:From": "最初の月", "months:Until": "最後の月",
	"Tier": "区分", "From": "使用量の下限", "Over": "使用量の下限", "UpTo": "使用量の上限",
	"Date": "日付", "First": "初日", "Last": "末日", "Mark": "期間の番号",
	"Proration.From": "前回の検針日", "Proration.To": "今回の検針日", "Days": "日数", "Step": "使用量の単位",
	"Channels": "周知方法", "URL": "アドレス", "Lines": noteSlot, "Reason": noteSlot, "Item": noteSlot, "Wrong": noteSlot, "Right": noteSlot,
}
