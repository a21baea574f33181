.PHONY: build samples test fuzz

build:
	go build -trimpath -o out/ ./cmd/gasnotice

samples:
	go run ./cmd/gasnotice build data --all

test:
	go test ./...

# Each fuzz target for a minute. Their seeds also run in `make test`.
fuzz:
	go test ./internal/tomltext -run '^$$' -fuzz FuzzParse -fuzztime 1m
	go test ./internal/document -run '^$$' -fuzz FuzzParse -fuzztime 1m
	go test ./internal/edition -run '^$$' -fuzz FuzzMonth -fuzztime 1m
