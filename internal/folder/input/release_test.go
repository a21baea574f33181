package input_test

import (
	"strings"
	"testing"

	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/dev/testkit/release"
	"gasnotice/internal/folder/input"
	"gasnotice/internal/folder/tomltext"
)

func TestTheKeysAndChoicesOfRelease1Remain(t *testing.T) {
	everyKey := input.ReadFiles(release.Publisher(t, "every-key"))
	for _, line := range release.Names(t, "choices") {
		name, key := line[0], line[1]
		for _, value := range line[2:] {
			file, err := tomltext.Parse(name, everyKey[name].Data).Set(strings.Split(key, "."), tomltext.Quote(value))
			if err != nil {
				t.Fatal(key, err)
			}
			for _, source := range input.Parse(everyKey.With(name, file.Bytes())).Sources() {
				if source.Faults.Failed() {
					t.Fatalf("with %s = %s: %s", key, value, testkit.Explain(source.Faults))
				}
			}
		}
	}
}
