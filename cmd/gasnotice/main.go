// Command gasnotice makes a city-gas seller's monthly price notice.
package main

import (
	"os"

	"gasnotice/internal/staff/cli"
)

func main() { os.Exit(cli.Main()) }
