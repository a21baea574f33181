package cli

import (
	"path/filepath"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/base/safefile"
	"gasnotice/internal/folder/scaffold"
)

type initCommand struct {
	Dir    string `arg:""`
	Sample string `placeholder:"NAME"`
}

func (cmd *initCommand) Run(c *console) error {
	files, known := scaffold.Folder(cmd.Sample)
	if !known {
		return usageError{diag.BadChoice.At(diag.Place{Key: "--sample"}, cmd.Sample, diag.Join(scaffold.Samples()))}
	}
	if err := scaffold.Start(cmd.Dir, files); err != nil {
		return err
	}
	c.listWritten(cmd.Dir, files)
	c.say("例の料金が入っています。書き換えるには gasnotice serve \"{1}\" を実行するか、メモ帳で開いてください。",
		"These hold example prices. Edit them in a text editor, or run gasnotice serve \"{1}\".", cmd.Dir)
	return nil
}

func (c *console) listWritten(dir string, files []safefile.File) { c.print(pathsOf(dir, files)) }

func pathsOf(dir string, files []safefile.File) string {
	text := ""
	for _, file := range files {
		text += filepath.Join(dir, filepath.FromSlash(file.Name)) + "\n"
	}
	return text
}
