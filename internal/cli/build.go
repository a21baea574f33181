package cli

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"gasnotice/internal/diag"
	"gasnotice/internal/edition"
	"gasnotice/internal/input"
	"gasnotice/internal/japanese"
	"gasnotice/internal/safefile"
)

type buildCommand struct {
	batch
	Only []string `placeholder:"KIND,..."`
	Out  string   `placeholder:"DIR" default:"out"`
}

func (cmd *buildCommand) Run(c *console) error {
	only, err := parsePieces(cmd.Only)
	if err != nil {
		return err
	}
	_, _, err = cmd.each(c, withDistinctNames(c, publisherFolders(cmd.Dir)), func(t task) outcome {
		if cmd.All && t.history() {
			return t.reviewOnly()
		}
		return cmd.build(t, edition.Options{Only: only})
	})
	return err
}

func (cmd *buildCommand) build(t task, options edition.Options) outcome {
	made, faults := t.publisher.Make(t.month, options)
	result := outcome{faults: faults.Under(t.dir)}
	if made == nil {
		return result
	}
	dir := filepath.Join(cmd.Out, folderName(t.dir), t.month.String())
	if fault := (diag.Diagnostic{}); errors.As(safefile.Replace(dir, made.Files), &fault) {
		result.faults = append(result.faults, fault)
		return result
	}
	for _, file := range made.Files {
		result.printed += filepath.Join(dir, file.Name) + "\n"
	}
	return result
}

func parsePieces(typed []string) ([]input.Piece, error) {
	var pieces []input.Piece
	for _, name := range typed {
		piece := input.Piece(japanese.Key(name))
		if !slices.Contains(input.Pieces(), piece) {
			var names []string
			for _, known := range input.Pieces() {
				names = append(names, string(known))
			}
			return nil, usageError{diag.BadChoice.At(diag.Place{Key: "--only"}, name, diag.Join(names))}
		}
		pieces = append(pieces, piece)
	}
	return pieces, nil
}

// withDistinctNames leaves out a folder whose output would overwrite another's.
// Case is ignored, as it is on Windows and macOS.
func withDistinctNames(c *console, folders []string) []string {
	first := map[string]string{}
	return slices.DeleteFunc(folders, func(dir string) bool {
		name := strings.ToLower(folderName(dir))
		if other, taken := first[name]; taken {
			return !c.report(diag.List{diag.SameOutput.In(dir, other)})
		}
		first[name] = dir
		return false
	})
}
