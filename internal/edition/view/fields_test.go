package view

import (
	"reflect"
	"regexp"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"gasnotice/internal/dev/testkit"
)

// Users' templates rely on these names. One that this test finds gone is a
// broken promise: put it back, and do not edit the manual to match.
func TestTheManualListsExactlyWhatTemplatesSee(t *testing.T) {
	listed := map[string][]string{}
	for _, row := range regexp.MustCompile(`(?m)^\| ([A-Z]\w+) \| (.*)`).FindAllStringSubmatch(testkit.Read(t, "../../../docs/templates.md"), -1) {
		for _, name := range regexp.MustCompile("`([A-Z]\\w*)`").FindAllStringSubmatch(row[2], -1) {
			listed[row[1]] = append(listed[row[1]], name[1])
		}
		slices.Sort(listed[row[1]])
	}
	seen := map[string][]string{}
	visit(reflect.TypeFor[Notice](), seen)
	if diff := cmp.Diff(listed, seen); diff != "" {
		t.Error(diff)
	}
}

func visit(t reflect.Type, seen map[string][]string) {
	for t.Kind() == reflect.Pointer || t.Kind() == reflect.Slice || t.Kind() == reflect.Array {
		t = t.Elem()
	}
	if _, done := seen[t.Name()]; done || t.Kind() != reflect.Struct {
		return
	}
	seen[t.Name()] = nil
	var names []string
	inherited := []string{"String"}
	for field := range t.Fields() {
		if field.Anonymous {
			for method := range field.Type.Methods() {
				inherited = append(inherited, method.Name)
			}
		} else if field.IsExported() {
			names = append(names, field.Name)
		}
		if field.IsExported() {
			visit(field.Type, seen)
		}
	}
	for method := range reflect.PointerTo(t).Methods() {
		if !slices.Contains(inherited, method.Name) {
			names = append(names, method.Name)
			visit(method.Type.Out(0), seen)
		}
	}
	slices.Sort(names)
	seen[t.Name()] = names
}
