package gasjson

import (
	"bytes"
	"encoding/json"
	"maps"
	"slices"
	"strconv"
)

// Difference is one field of the figures that is not as it was.
type Difference struct{ Path, Was, Now string }

// Record is figures as some release stated them. That release may have had
// fewer fields than this one, or more.
type Record struct {
	Figures
	stated json.RawMessage // nil unless they were read from JSON
}

// UnmarshalJSON keeps the text too, since a decoded field does not show whether it was there.
func (r *Record) UnmarshalJSON(text []byte) error {
	r.stated = slices.Clone(text)
	return json.Unmarshal(text, &r.Figures)
}

// Differences lists the fields that now lacks or has otherwise. It looks only
// at those that the record states and this release knows.
func (r Record) Differences(now Figures) []Difference {
	was := r.JSON()
	if r.stated == nil {
		r.stated = was
	}
	return differences("", r.stated, was, now.JSON())
}

func differences(path string, stated, was, now json.RawMessage) []Difference {
	if bytes.Equal(was, now) {
		return nil
	}
	var found []Difference
	if stated, was, now, ok := decodeAll[map[string]json.RawMessage](stated, was, now); ok {
		for _, key := range slices.Sorted(maps.Keys(was)) {
			if stated[key] != nil {
				found = append(found, differences(path+"."+key, stated[key], was[key], now[key])...)
			}
		}
		return found
	}
	if stated, was, now, ok := decodeAll[[]json.RawMessage](stated, was, now); ok && len(was) == len(now) && len(was) == len(stated) {
		for i := range was {
			found = append(found, differences(path+"["+strconv.Itoa(i)+"]", stated[i], was[i], now[i])...)
		}
		return found
	}
	return []Difference{{path[1:], brief(was), brief(now)}}
}

func decodeAll[T map[string]json.RawMessage | []json.RawMessage](a, b, c json.RawMessage) (x, y, z T, ok bool) {
	ok = json.Unmarshal(a, &x) == nil && json.Unmarshal(b, &y) == nil && json.Unmarshal(c, &z) == nil
	return x, y, z, ok
}

func brief(value json.RawMessage) string {
	var text string
	switch {
	case value == nil:
		return "-"
	case json.Unmarshal(value, &text) == nil:
		return text
	case value[0] == '[' || value[0] == '{':
		return "…"
	}
	return string(value)
}
