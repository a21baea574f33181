package cli

import (
	"io"
	"os"
	"path/filepath"
	"time"

	"gasnotice/internal/archive"
	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/japanese"
	"gasnotice/internal/base/safefile"
	"gasnotice/internal/folder/input"
)

type importCommand struct {
	Dir   string   `arg:""`
	Files []string `arg:"" name:"pdf"`
	Month string   `placeholder:"YYYY-MM"`
}

func (cmd *importCommand) Run(c *console) error {
	given, err := parseMonth(cmd.Month)
	if err != nil {
		return err
	}
	store, err := archiveAt(cmd.Dir)
	if err != nil {
		return err
	}
	publisher := input.Load(cmd.Dir).Utility.Name
	for _, name := range cmd.Files {
		month := given
		if month == 0 {
			month = japanese.MonthIn(filepath.Base(name))
		}
		data, err := readAtMost(name, archive.MaxImportSize+1)
		switch {
		case err != nil:
			c.report(diag.List{diag.Unreadable.In(name, diag.Reason(err))})
		case month == 0:
			c.report(diag.List{diag.NoMonthInName.In(name)})
		default:
			r, faults := store.Import(c.ctx, publisher, month, safefile.File{Name: name, Data: data}, time.Now())
			if c.report(faults) {
				c.print(filepath.Join(cmd.Dir, filepath.FromSlash(r.ID.Path())) + "\n")
			}
		}
	}
	return nil
}

func readAtMost(name string, limit int64) ([]byte, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, limit))
}
