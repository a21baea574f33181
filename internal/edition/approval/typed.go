package approval

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"gasnotice/internal/base/japanese"
	"gasnotice/internal/base/piece"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/folder/tomltext"
)

// typed is one value of a file, or one list of values.
type typed struct {
	key, label, value string
	absent            string // what to show for a file that lacks it
}

// typedIn spells values alike however they were typed, so that only a real change shows as one.
func typedIn(folder *input.Folder, file *tomltext.File) []typed {
	var all []typed
	var visit func(n *tomltext.Node, labels []string, parent string, about term)
	visit = func(n *tomltext.Node, labels []string, parent string, about term) {
		switch {
		case n.Kind == tomltext.Table:
			for _, child := range n.Children {
				if parent == "" && slices.Contains(unlisted, child.Name) {
					continue
				}
				own, known := termOf(parent, child.Name)
				if !known || parent == "prices" { // a key of the publisher's own: a feedstock, a district or a tier
					own = term{ownLabel(folder, parent, child), about.unit}
				}
				visit(child, append(slices.Clip(labels), own.label), map[bool]string{true: child.Name, false: "*"}[known && parent != "prices"], own)
			}
		case n.Kind == tomltext.Array && slices.ContainsFunc(n.Children, func(item *tomltext.Node) bool { return !item.Scalar() }):
			for i, item := range n.Children {
				visit(item, append(slices.Clip(labels), itemLabel(item, i, len(n.Children))), parent, about)
			}
		default:
			all = append(all, typed{key: n.Path, label: strings.Join(strings.Fields(strings.Join(labels, " ")), " "), value: valueOf(n, about, folder.Utility.Calendar)})
		}
	}
	visit(file.Root, nil, "", term{})
	return all
}

func ownLabel(folder *input.Folder, parent string, n *tomltext.Node) string {
	for _, file := range folder.Tariffs {
		for _, feedstock := range file.Tariff.Formula.Feedstocks {
			if parent == "prices" && feedstock.Key == n.Name {
				return feedstock.Label + "の価格"
			}
		}
	}
	return n.Key
}

// itemLabel names one of a list by what it calls itself, so that a row added above it changes nothing.
func itemLabel(item *tomltext.Node, index, count int) string {
	var names []string
	for _, key := range []string{"name", "class", "label", "district", "season", "tier"} {
		if n := item.Child(key); n != nil && n.Scalar() {
			names = append(names, japanese.Tidy(n.Text))
		}
	}
	if count > 1 && (names == nil || (item.Child("unit") != nil && item.Child("tier") == nil && item.Child("name") == nil)) {
		names = append(names, strconv.Itoa(index+1)+"つ目")
	}
	return strings.Join(names, " ")
}

func valueOf(n *tomltext.Node, about term, cal japanese.Calendar) string {
	if n.Kind == tomltext.Array {
		var items []string
		for _, item := range n.Children {
			items = append(items, valueOf(item, about, cal))
		}
		return cmp.Or(strings.Join(items, "、"), "（なし）")
	}
	switch about.unit {
	case plain:
	case choice:
		return cmp.Or(choices[japanese.Key(n.Text)], piece.Name(n.Text).Label(), piece.LabelOfStem(n.Text))
	case date:
		if moment, err := japanese.ParseMoment(n.Text); err == nil {
			return cal.Date(moment.Date) + moment.Time()
		} else if m, err := japanese.ParseMonth(n.Text); err == nil {
			return cal.Month(m)
		}
	default:
		for _, unit := range []japanese.Unit{japanese.Bare, japanese.Yen, japanese.YenPerM3, japanese.YenPerTonne, japanese.M3, japanese.Ratio, japanese.MJ, japanese.Tonnes, japanese.ThousandYen} {
			if value, err := japanese.ParseNumber(n.Text, unit); err == nil {
				return japanese.Grouped(value, 0, "-") + strings.TrimSpace(about.unit)
			}
		}
		return cmp.Or(choices[japanese.Key(n.Text)], n.Text)
	}
	return strings.ReplaceAll(japanese.Tidy(n.Text), "\n", "")
}
