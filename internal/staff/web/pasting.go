package web

import (
	"errors"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/tomltext"
	"gasnotice/internal/staff/paste"
)

// pasting is a box that takes a table, and what was understood of it.
type pasting struct {
	Label, Text, Problem string
	Table                paste.Table
	WantsBase            bool     // there is no working back from a month's prices here
	list                 []string // the general plan's rates, or the plans
}

func pasteName(list []string) string { return "paste:" + nameOf(list) }

// Name is the box's name and id.
func (p *pasting) Name() string { return pasteName(p.list) }

// List names what the table would fill.
func (p *pasting) List() string { return nameOf(p.list) }

// OfPlans reports whether it takes the optional plans.
func (p *pasting) OfPlans() bool { return len(p.list) == 1 }

func (p *pasting) show(typed url.Values) {
	if p == nil || typed.Get("edit") == "paste "+p.List() {
		return
	}
	if p.Text = typed.Get(p.Name()); strings.TrimSpace(p.Text) == "" {
		return
	}
	var err error
	switch p.Table, err = paste.Read(p.Text); {
	case errors.Is(err, paste.ErrTooLarge):
		p.Problem = "表が大きすぎます（" + strconv.Itoa(paste.MaxCells) + "行まで）。"
	case err != nil:
		p.Problem = "料金の行が見つかりません。金額の入った行を選んで、コピーし直してください。"
	case p.OfPlans() && p.Table.Rows[0].Plan == "":
		p.Problem, p.Table = "契約の名称が見つかりません。名称の列も含めて、コピーし直してください。", paste.Table{}
	}
}

// pasted puts a table in the place of the general plan's rates, or of the optional plans that it names.
func pasted(file *tomltext.File, list []string, text string) (*tomltext.File, error) {
	table, err := paste.Read(text)
	if err != nil {
		return nil, err
	}
	e := &editor{file: file}
	if len(list) > 1 {
		e.setRates(list, table.Rows)
		return e.file, e.err
	}
	for rows := table.Rows; len(rows) > 0; {
		first := rows[0]
		count := slices.IndexFunc(append(slices.Clone(rows), paste.Row{Class: "\n"}), func(r paste.Row) bool { return r.Plan != first.Plan || r.Class != first.Class })
		e.setRates(under(e.planFor(first), "rates"), rows[:count])
		rows = rows[count:]
	}
	return e.file, e.err
}

// planFor finds a row's optional plan, or adds it.
func (e *editor) planFor(row paste.Row) []string {
	plans := []string{"plan"}
	count := countOf(e.file, plans)
	for i := 1; i < count; i++ {
		if plan := under(plans, strconv.Itoa(i)); e.file.TextAt(under(plan, "name")...) == row.Plan && e.file.TextAt(under(plan, "class")...) == row.Class {
			return plan
		}
	}
	plan := under(plans, strconv.Itoa(count))
	e.keep(e.file.Append(plans))
	if e.keep(e.file.Set(under(plan, "name"), tomltext.Quote(row.Plan))); row.Class != "" {
		e.keep(e.file.Set(under(plan, "class"), tomltext.Quote(row.Class)))
	}
	return plan
}

func (e *editor) setRates(list []string, rows []paste.Row) {
	lines := []string{"["}
	for _, r := range rows {
		var entries []string
		add := func(key, value string, literal func(string) string) {
			if value != "" {
				entries = append(entries, key+" = "+literal(value))
			}
		}
		for pair := range slices.Chunk([]string{"season", r.Season, "months", r.Months, "tier", r.Tier}, 2) {
			add(pair[0], pair[1], tomltext.Quote)
		}
		for pair := range slices.Chunk([]string{"up_to", r.UpTo, "basic", r.Basic, "flow", r.Flow, "day", r.Day, "night", r.Night, "unit", r.Unit}, 2) {
			add(pair[0], pair[1], func(text string) string { return numberLiteral(text, japanese.Bare) })
		}
		if r.General {
			entries = append(entries, "general = true")
		}
		lines = append(lines, "  { "+strings.Join(entries, ", ")+" },")
	}
	e.keep(e.file.Remove(list))
	e.keep(e.file.Set(list, strings.Join(append(lines, "]"), "\n")))
}
