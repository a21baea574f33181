package input

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"gasnotice/internal/base/japanese"
)

// PublishersAt returns dir if it is a publisher's folder, and otherwise those
// directly within it.
func PublishersAt(dir string) []string {
	if isPublisher(dir) {
		return []string{dir}
	}
	entries, _ := os.ReadDir(dir)
	var found []string
	for _, entry := range entries {
		if inner := filepath.Join(dir, entry.Name()); !litter(entry.Name()) && isPublisher(inner) {
			found = append(found, inner)
		}
	}
	return found
}

// isPublisher also counts a folder that has lost its utility.toml, so that a
// batch says so and does not pass it over.
func isPublisher(dir string) bool {
	entries, _ := os.ReadDir(dir)
	return slices.ContainsFunc(entries, func(e fs.DirEntry) bool {
		return isUtility(e.Name()) || (e.IsDir() && japanese.Key(e.Name()) == tariffsDir)
	})
}
