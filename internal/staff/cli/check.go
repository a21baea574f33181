package cli

import (
	"strconv"

	"gasnotice/internal/edition"
)

type checkCommand struct {
	batch
	Strict bool
}

// Run makes everything that build would and keeps none of it, so the two cannot disagree.
func (cmd *checkCommand) Run(c *console) error {
	errors, warnings, err := cmd.each(c, publisherFolders(cmd.Dir), func(t task) outcome {
		if t.history() {
			return t.reviewOnly()
		}
		_, faults := t.publisher.Make(t.month, edition.Options{})
		return outcome{faults: append(faults, t.publisher.TariffFaults()...).Under(t.dir)}
	})
	switch {
	case err != nil:
		return err
	case errors+warnings == 0:
		c.say("問題は見つかりませんでした。", "No problems found.")
	default:
		c.say("エラー {1} 件、警告 {2} 件です。", "Errors: {1}. Warnings: {2}.", strconv.Itoa(errors), strconv.Itoa(warnings))
	}
	if cmd.Strict && warnings > 0 {
		c.status = refused
	}
	return nil
}
