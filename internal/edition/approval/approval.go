// Package approval lists what a manager checks before sealing a month: the
// publisher's files go in, and what was typed, what has changed and what was
// doubted come out, under labels that need no knowledge of the files.
package approval

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"gasnotice/internal/base/calendar"
	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/piece"
	"gasnotice/internal/edition/view"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/folder/tomltext"
)

// Inputs is everything typed for a month, beside last month's.
func Inputs(folder *input.Folder, m calendar.Month) []view.Entry {
	var before []typed
	if previous := folder.Months[m-1]; previous != nil {
		before = typedIn(folder, previous.File)
	}
	return paired(before, typedIn(folder, folder.Months[m].File))
}

// Changes is how the files differ from those stored with a published month, the most telling first.
// With none, published is nil, and the wording is held against the standard. printed is the rewrites that the month uses.
func Changes(now *input.Folder, m calendar.Month, published *input.Folder, since calendar.Month, printed []input.Pattern) []view.Entry {
	var before []typed
	if published != nil {
		before = wordingOf(published, since)
	}
	wording := differing("", before, wordingOf(now, m))
	for _, r := range now.Rewrites(m) {
		if at := slices.IndexFunc(wording, func(e view.Entry) bool { return e.Item == wordingLabel(r) }); at >= 0 && !slices.Contains(printed, r.Standard) {
			wording[at].Now += "（この月は使われません）"
		}
	}
	if published == nil {
		return wording
	}
	tariffs := tariffChanges(now, m, published, since)
	slices.SortStableFunc(tariffs, func(a, b view.Entry) int { return cmp.Compare(rank(a), rank(b)) })
	return slices.Concat(monthChanges(published, now), wording, templateChanges(published, now), tariffs,
		differing("設定 ", typedIn(published, published.Utility.File), typedIn(now, now.Utility.File)))
}

// rank puts a tariff's start and its prices before its other terms, in case there is not room for all.
func rank(e view.Entry) int {
	if strings.HasSuffix(e.Item, " 開始") || strings.HasSuffix(e.Item, "料金") || strings.HasSuffix(e.Item, "基準平均原料価格") {
		return 0
	}
	return 1
}

// monthChanges is the edits to any month that a publication rested on, since a later one compares with it.
func monthChanges(published, now *input.Folder) []view.Entry {
	var changes []view.Entry
	for _, m := range slices.Backward(published.MonthList()) {
		var today []typed
		if month := now.Months[m]; month != nil {
			today = typedIn(now, month.File)
		}
		changes = append(changes, differing(now.Utility.Calendar.Month(m)+"検針分 ", typedIn(published, published.Months[m].File), today)...)
	}
	return changes
}

func wordingLabel(r input.Rewrite) string { return "文面「" + string(r.Standard) + "」" }

func wordingOf(folder *input.Folder, m calendar.Month) []typed {
	var all []typed
	for _, r := range folder.Rewrites(m) {
		if r.Text != r.Standard {
			all = append(all, typed{label: wordingLabel(r), value: cmp.Or(string(r.Text), "（載せない）"), absent: "標準の文"})
		}
	}
	return all
}

func templateChanges(was, now *input.Folder) []view.Entry {
	texts := func(folder *input.Folder) (all []typed) {
		for _, t := range folder.Templates {
			all = append(all, typed{label: "ひな形 " + path.Base(t.Path), value: t.Path + t.Text}) // an empty one counts too
		}
		return all
	}
	changes := differing("", texts(was), texts(now))
	for i, c := range changes {
		changes[i].Was, changes[i].Now = "標準", "標準"
		if c.Was != "" {
			changes[i].Was = "独自"
		}
		if c.Now != "" {
			changes[i].Now = "独自（編集あり）"
		}
	}
	return changes
}

// tariffChanges holds each tariff in force against the same one as published, or else its district's latest.
func tariffChanges(now *input.Folder, m calendar.Month, published *input.Folder, since calendar.Month) []view.Entry {
	var changes []view.Entry
	today, then := now.TariffsFor(m), published.TariffsFor(since)
	for _, file := range today {
		var before *input.TariffFile
		for _, old := range then {
			if old.Tariff.District == file.Tariff.District && (before == nil || old.Tariff.CompareStart(file.Tariff) <= 0) {
				before = old
			}
		}
		name := cmp.Or(file.Tariff.District, "料金表")
		if before == nil {
			changes = append(changes, view.Entry{Item: name, Now: "新しい料金表"})
			continue
		}
		changes = append(changes, differing(name+" ", typedIn(published, before.File), typedIn(now, file.File))...)
	}
	for _, old := range then {
		gone := view.Entry{Item: cmp.Or(old.Tariff.District, "料金表"), Was: "料金表あり"}
		if !slices.ContainsFunc(today, func(f *input.TariffFile) bool { return f.Tariff.District == old.Tariff.District }) && !slices.Contains(changes, gone) {
			changes = append(changes, gone)
		}
	}
	return changes
}

// paired has this month's entries in their order, and then those that only last month had.
func paired(was, now []typed) []view.Entry {
	var entries []view.Entry
	left := slices.Clone(was)
	for _, t := range now {
		entry := view.Entry{Item: t.label, Was: t.absent, Now: t.value}
		if at := slices.IndexFunc(left, func(old typed) bool { return old.label == t.label }); at >= 0 {
			entry.Was = left[at].value
			left = slices.Delete(left, at, at+1)
		}
		entries = append(entries, entry)
	}
	for _, t := range left {
		entries = append(entries, view.Entry{Item: t.label, Was: t.value, Now: t.absent})
	}
	return entries
}

func differing(prefix string, was, now []typed) []view.Entry {
	entries := slices.DeleteFunc(paired(was, now), func(e view.Entry) bool { return e.Was == e.Now })
	for i := range entries {
		entries[i].Item = prefix + entries[i].Item
	}
	return entries
}

// Warnings words all of a month's warnings. Those that are not standing have been accepted in a file.
func Warnings(folder *input.Folder, all, standing diag.List) []view.Doubt {
	var doubts []view.Doubt
	for _, d := range all {
		accepted := !slices.ContainsFunc(standing, func(s diag.Diagnostic) bool { return s.Kind == d.Kind && s.Place == d.Place })
		d.Args = slices.Clone(d.Args)
		for i, arg := range d.Args {
			if name, rest, _ := strings.Cut(arg, " "); piece.Name(name).Label() != "" {
				d.Args[i] = strings.TrimSpace(piece.Name(name).Label() + " " + rest)
			}
		}
		label := "この項目"
		for _, source := range folder.Sources() {
			if source.File.Name == d.File {
				label = cmp.Or(labelAt(folder, source.File, d.Key), label)
			}
		}
		text, _ := d.ForStaff(label)
		doubts = append(doubts, view.Doubt{Text: folder.Utility.Calendar.Respell(text), Accepted: accepted})
	}
	return doubts
}

func labelAt(folder *input.Folder, file *tomltext.File, key string) string {
	for _, t := range typedIn(folder, file) {
		if t.key == key || strings.HasPrefix(key, t.key+"[") || strings.HasPrefix(t.key, key+".") {
			return "「" + t.label + "」"
		}
	}
	return ""
}
