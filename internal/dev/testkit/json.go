package testkit

import (
	"bytes"
	"encoding/json"
	"strconv"
	"testing"
)

// Decode reads JSON.
func Decode[T any](t testing.TB, text string) T {
	t.Helper()
	var value T
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

// Includes checks that got has every field of want, and lists of the same length.
func Includes(t testing.TB, path string, got, want json.RawMessage) {
	t.Helper()
	switch {
	case got == nil:
		t.Errorf("%s is missing", path)
	case want[0] == '{':
		fields := Decode[map[string]json.RawMessage](t, string(got))
		for key, value := range Decode[map[string]json.RawMessage](t, string(want)) {
			Includes(t, path+"."+key, fields[key], value)
		}
	case want[0] == '[':
		gotItems, wantItems := Decode[[]json.RawMessage](t, string(got)), Decode[[]json.RawMessage](t, string(want))
		if len(gotItems) != len(wantItems) {
			t.Fatalf("%s has %d items, want %d", path, len(gotItems), len(wantItems))
		}
		for i := range wantItems {
			Includes(t, path+"."+strconv.Itoa(i), gotItems[i], wantItems[i])
		}
	case !bytes.Equal(got, want):
		t.Errorf("%s = %s, want %s", path, got, want)
	}
}
