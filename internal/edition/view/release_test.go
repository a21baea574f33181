package view

import (
	"reflect"
	"strings"
	"testing"

	"gasnotice/internal/dev/testkit/release"
)

// Templates never name a type, so each is found by the field that leads to it.
func TestTheFieldsOfRelease1Remain(t *testing.T) {
	members := map[string][]string{}
	for _, line := range release.Names(t, "fields") {
		members[line[0]] = append(members[line[0]], line[1:]...)
	}
	type pair struct {
		was string
		now reflect.Type
	}
	seen := map[pair]bool{}
	var compare func(path, was string, now reflect.Type)
	compare = func(path, was string, now reflect.Type) {
		item, wasList := strings.CutPrefix(was, "[]")
		switch kind := now.Kind(); {
		case kind == reflect.Pointer:
			compare(path, was, now.Elem())
		case wasList && (kind == reflect.Slice || kind == reflect.Array):
			compare(path, item, now.Elem())
		case members[was] == nil || kind != reflect.Struct:
			if kind.String() != was {
				t.Errorf("%s gave %s, and now gives %s", path, was, now)
			}
		case !seen[pair{was, now}]:
			seen[pair{was, now}] = true
			for _, member := range members[was] {
				name, gave, _ := strings.Cut(member, ":")
				if method, found := reflect.PointerTo(now).MethodByName(name); found && method.Type.NumIn() == 1 {
					compare(was+"."+name, gave, method.Type.Out(0))
				} else if field, found := now.FieldByName(name); found {
					compare(was+"."+name, gave, field.Type)
				} else {
					t.Errorf("%s.%s is gone", was, name)
				}
			}
		}
	}
	compare("", "Notice", reflect.TypeFor[Notice]())
}
