package reword

import (
	"slices"
	"strconv"
	"strings"

	"gasnotice/internal/folder/input"
	"gasnotice/internal/typeset/document"
)

// stretch is part of a block: a sentence, or what stands between sentences.
type stretch struct {
	runs []run
	open bool // to rewriting
}

// split ends a sentence at a line break, and at a full stop that is not within brackets.
func split(runs []run, block document.Element) []stretch {
	var all []stretch
	// A mark such as 【見本】 comes and goes, and the sentence after it stays the same one.
	if len(runs) > 0 && runs[0].slot == "" && strings.HasPrefix(runs[0].text, "【") {
		if mark, rest, closed := strings.Cut(runs[0].text, "】"); closed {
			all = append(all, stretch{runs: []run{{text: mark + "】", within: runs[0].within}}})
			runs[0].text = rest
		}
	}
	start, depth := 0, 0
	end := func(at int) {
		if at > start {
			all = append(all, sentenceOf(runs[start:at], block))
		}
		start, depth = at, 0
	}
	for i, r := range runs {
		switch {
		case r.text == lineBreak:
			end(i)
			end(i + 1)
		case r.slot == "":
			if depth += strings.Count(r.text, "（") - strings.Count(r.text, "）"); depth <= 0 && strings.HasSuffix(r.text, "。") {
				end(i + 1)
			}
		}
	}
	end(len(runs))
	return all
}

// sentenceOf opens a heading or a sentence to rewriting, but not a label, a row of figures or a note.
func sentenceOf(runs []run, block document.Element) stretch {
	s, seen := stretch{runs: runs}, map[string]int{}
	for i, r := range runs {
		if name := input.Unsigned(r.slot); name != "" && !slices.Contains(input.CommonSlots(), name) {
			if seen[name]++; seen[name] > 1 {
				runs[i].slot += strconv.Itoa(seen[name])
			}
		}
	}
	words, heading := s.pattern().Words(), block != document.P && block != document.Item
	s.open = strings.Trim(words, " 　（）") != "" && (heading || strings.HasSuffix(words, "。") || strings.HasSuffix(words, "す")) &&
		!slices.ContainsFunc(runs, func(r run) bool {
			return r.own || r.slot == noteSlot || (r.slot == "" && strings.ContainsAny(r.text, "{}"))
		})
	return s
}

func (s stretch) pattern() input.Pattern {
	var out strings.Builder
	for _, r := range s.runs {
		if r.slot == "" {
			out.WriteString(r.text)
		} else {
			out.WriteString("{" + r.slot + "}")
		}
	}
	return input.Pattern(strings.TrimSpace(out.String()))
}

// around is the elements that hold the whole sentence.
func (s stretch) around() []*document.Node {
	within := s.runs[len(s.runs)-1].within
	for _, r := range s.runs {
		within = commonStart(within, r.within)
	}
	return within
}

// values is what each slot stands for. A figure that was bold stays so.
func (s stretch) values(common map[string]string) map[string]run {
	values, around := map[string]run{}, s.around()
	for name, text := range common {
		values[name] = run{text: text, within: around}
	}
	for _, r := range s.runs {
		if r.slot == "" {
			continue
		}
		values[r.slot] = r
		if name := input.Unsigned(r.slot); name != r.slot {
			values[name] = run{text: strings.TrimLeft(r.text, signs), within: r.within}
		}
	}
	return values
}

func (s stretch) reworded(text input.Pattern, values map[string]run) []run {
	var runs []run
	for _, part := range text.Parts() {
		if part.Slot {
			runs = append(runs, values[part.Text])
		} else {
			runs = append(runs, run{text: part.Text, within: s.around()})
		}
	}
	return runs
}
