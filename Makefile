.PHONY: build samples test fuzz bench dist guide

build:
	go build -trimpath -o out/ ./cmd/gasnotice

samples:
	go run ./cmd/gasnotice build data --all

test:
	go test ./...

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
