package input

import (
	"slices"
	"strings"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/folder/tomltext"
)

// Template is a file in the publisher's templates folder.
type Template struct {
	Name  string // such as contact.html, whatever Notepad added to it
	Path  string
	Text  string
	Lines []string
	ends  []int // the offset of each line's end
}

func newTemplate(name, path, text string) Template {
	t := Template{Name: name, Path: path, Text: text, Lines: strings.Split(text, "\n")}
	end := -1
	for _, line := range t.Lines {
		end += len(line) + 1
		t.ends = append(t.ends, end)
	}
	return t
}

// LineAt is the line, counted from 1, that holds an offset in the text.
func (t Template) LineAt(offset int) int {
	index, _ := slices.BinarySearch(t.ends, offset)
	return index + 1
}

func (f *Folder) addTemplate(file string) {
	base, isTemplate := stem(file, ".html")
	if !isTemplate || likeBackup(base) {
		return
	}
	text, badLine := tomltext.Decode(f.Files[file].Data)
	if fault := f.Files[file].Fault; fault != nil {
		f.Faults = append(f.Faults, *fault)
	} else if badLine > 0 {
		f.Faults = append(f.Faults, diag.Encoding.At(diag.Place{File: file, Line: badLine}))
	}
	for _, other := range f.Templates {
		if other.Name == base+".html" {
			f.Faults = append(f.Faults, twoFiles(other.Path, file))
		}
	}
	f.Templates = append(f.Templates, newTemplate(base+".html", file, strings.Map(japanese.FoldRadical, text)))
}
