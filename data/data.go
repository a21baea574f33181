// Package data embeds the sample publishers and the table of government
// subsidies: the files here go in at build time, and come out unchanged.
package data

import "embed"

// Samples holds one folder for each sample publisher.
//
//go:embed */utility.toml */tariffs */months
var Samples embed.FS

// Subsidies is subsidies.toml.
//
//go:embed subsidies.toml
var Subsidies string
