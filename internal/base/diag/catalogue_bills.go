package diag

// Faults in a question about a bill. {key} is the flag, or the form's field.
var (
	BadUsage = fault("bad-usage", "{key} の「{1}」は、ガスの量として使えません。", "{key} cannot be {1}",
		"0 以上の数を、{2}m³ きざみで指定してください（例：{3}）。", "give a number from 0 up, in steps of {2} m³, such as {3}")
	BadVolume = fault("bad-usage", "{key} の「{1}」は、契約量として使えません。", "{key} cannot be {1}",
		"契約書にある量を、0 以上の数で指定してください。", "give the contracted volume, a number from 0 up")
	NotChosen = fault("not-chosen", "{key} を指定してください。", "{key} is needed here",
		"指定できる値：{1}", "the choices are: {1}")
	NoDiscount = fault("no-discount", "{key} が指定されていますが、この月のこの料金には、定額の割引がありません。", "{key} is given, but this plan has no flat discount this month",
		"指定を外すか、契約の種類を確かめてください。", "leave it out, or check the plan")
	VolumeMissing = fault("missing-volume", "この契約の料金には、契約量 {key} が必要です。", "this plan's bill needs the contracted volume {key}",
		"契約書にある量を指定してください。省いても 0 とはみなしません。", "give it from the contract; it is never taken as zero")
	ReadingsMissing = fault("reading-dates", "{1} は料金改定（{2}）をまたぐ月なので、日割り計算に検針日 {key} が必要です。", "the {1} readings may span the revision of {2}, so the bill needs {key}",
		"前回と今回の検針日を、両方指定してください。", "give both reading dates")
	ReadingMissing = fault("reading-dates", "検針日 {key} がありません。", "{key} is missing",
		"前回と今回の検針日を、両方指定してください。", "give both reading dates")
	ReadingsApart = fault("reading-dates", "検針日 {1} から {2} までは、1回分の検針期間になりません。", "{1} to {2} is not one billing period",
		"今回の検針日は、前回の1日後から{3}日後までの間で指定してください。", "the later reading must be 1 to {3} days after the earlier")
	ReadingOutside = fault("reading-dates", "今回の検針日 {1} は、{2} 検針分の日付ではありません。", "{1} is not a reading date of {2}",
		"検針月か検針日を直してください。", "mend the month or the date")
	PlanNotInBoth = fault("proration", "「{1}」は改定前の料金表にないため、日割り計算ができません。", "{1} is not in the earlier tariff, so the bill cannot be split",
		"改定前の料金表にも、同じ name と class でこの契約を書いてください。", "give the earlier tariff this plan, with the same name and class")
	OldUnpriced = fault("proration", "この期間は料金改定をまたぎますが、改定前の料金表に必要な原料の価格が、この月にありません。", "the period spans a revision, and this month lacks a price that the older tariff needs",
		"その原料の価格を、この月のファイルに加えてください。", "add that feedstock's price to this month's file")
	TaxChanges = fault("proration", "改定の前後で消費税の加え方が違うため、日割り計算ができません。", "tax is added differently before and after the revision, so the bill cannot be split",
		"約款の経過措置に従って計算してください。", "follow the tariff's transitional provisions")
)
