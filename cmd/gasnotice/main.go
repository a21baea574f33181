// Command gasnotice makes a city-gas seller's monthly price notice: a
// publisher's TOML files go in, and the month's PDFs, other pieces and archive
// come out.
package main

import (
	"os"

	"gasnotice/internal/staff/cli"
)

func main() { os.Exit(cli.Main()) }
