package export

import (
	"bytes"
	"encoding/json"
	"maps"
	"slices"
	"strconv"
)

// Difference is one field of the figures that is not as it was.
type Difference struct{ Path, Was, Now string }

// Differences lists the fields of was that now lacks or has otherwise. Fields
// that only now has are not among them, since a later release may add some.
func Differences(was, now Figures) []Difference {
	return differences("", was.JSON(), now.JSON())
}

func differences(path string, was, now json.RawMessage) []Difference {
	var found []Difference
	var wasFields, nowFields map[string]json.RawMessage
	var wasItems, nowItems []json.RawMessage
	switch {
	case bytes.Equal(was, now):
	case json.Unmarshal(was, &wasFields) == nil && json.Unmarshal(now, &nowFields) == nil:
		for _, key := range slices.Sorted(maps.Keys(wasFields)) {
			found = append(found, differences(path+"."+key, wasFields[key], nowFields[key])...)
		}
	case json.Unmarshal(was, &wasItems) == nil && json.Unmarshal(now, &nowItems) == nil && len(wasItems) == len(nowItems):
		for i := range wasItems {
			found = append(found, differences(path+"["+strconv.Itoa(i)+"]", wasItems[i], nowItems[i])...)
		}
	default:
		found = append(found, Difference{path[1:], brief(was), brief(now)})
	}
	return found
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
