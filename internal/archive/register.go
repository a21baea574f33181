package archive

import (
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"gasnotice/internal/base/diag"
)

const registerName = "register.txt"

// register is the hash of every manifest ever written, as lines that
// `sha256sum -c` reads. A revision cannot vouch for its own existence, so this
// is what shows that the newest one, or a whole month, has gone. Entries are
// only added. One may be lacking after a kill, which is no fault.
type register map[ID]string

func readRegister(folder fs.FS) (register, diag.List) {
	name, entries := path.Join(Dir, registerName), register{}
	data, err := readRegular(folder, name)
	if err != nil {
		return entries, diag.List{diag.NoRegister.In(name)}
	}
	var faults diag.List
	// Notepad, opened only to look, may have added a mark at the start and an empty line.
	for line := range strings.Lines(strings.TrimPrefix(string(data), "\uFEFF")) {
		if line = strings.TrimSpace(line); line == "" {
			continue
		}
		hash, file, _ := strings.Cut(line, "  ")
		month, revision, _ := strings.Cut(strings.TrimSuffix(file, "/"+manifestName), "/")
		if id, valid := ParseID(month, revision); valid && len(hash) == len(hashOf(nil)) {
			entries[id] = hash
		} else {
			faults = diag.List{diag.FileChanged.In(name)}
		}
	}
	return entries, faults
}

func (r register) ids() []ID { return slices.SortedFunc(maps.Keys(r), ID.compare) }

func (r register) bytes() []byte {
	var out []byte
	for _, id := range r.ids() {
		out = append(out, r[id]+"  "+path.Join(id.Month.String(), id.Name(), manifestName)+"\n"...)
	}
	return out
}
