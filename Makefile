.PHONY: build samples test test-windows fuzz bench dist guide

build:
	go build -trimpath -o out/ ./cmd/gasnotice

samples:
	go run ./cmd/gasnotice build data --all

test:
	go test ./...

# The same tests of files, the archive, the commands and the page, built for Windows and run under Wine.
test-windows:
	.ci/test-windows

# Each fuzz target for a minute. Their seeds also run in `make test`.
fuzz:
	go test ./internal/folder/tomltext -run '^$$' -fuzz FuzzParse -fuzztime 1m -fuzzminimizetime 1s
	go test ./internal/typeset/document -run '^$$' -fuzz FuzzParse -fuzztime 1m -fuzzminimizetime 1s
	go test ./internal/edition -run '^$$' -fuzz FuzzMonth -fuzztime 1m -fuzzminimizetime 1s

bench:
	.ci/bench

dist:
	go run ./internal/dev/dist

# The staff guide's pictures and PDF, after a change to the page or the guide. Needs Chromium.
guide:
	.ci/make-guide
