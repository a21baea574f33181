version: "2"
linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - errorlint
    - forbidigo
    - gocritic
    - gocyclo
    - misspell
    - nilerr
    - revive
    - unconvert
    - unparam
    - usestdlibvars
    - depguard
  settings:
    gocyclo:
      min-complexity: 22
    misspell:
      locale: UK
      ignore-rules: [artifact, behavior, artifacts, center, color, dialog, catalog, gray, license, licenses]
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: '^decimal\.(NewFromFloat.*|Decimal\.(Div|DivRound|Float64|InexactFloat64|StringFixed))$'
          msg: no float in a price, no inexact division, and no rounding while printing
        - pattern: '^gofpdf\.Fpdf\.(MultiCell|SplitText|Write|Cell.*|Text|AliasNbPages|SetAttachments)$'
          msg: gofpdf's text functions lose characters; layout places every glyph
    depguard:
      rules:
        gofpdf:
          files: ["!**/internal/typeset/pdf/*.go"]
          deny:
            - pkg: github.com/jung-kurt/gofpdf
              desc: only internal/typeset/pdf draws
        calculation:
          files: ["**/internal/gas/tariff/*.go", "!$test"]
          list-mode: strict
          allow: [cmp, errors, slices, github.com/shopspring/decimal, gasnotice/internal/calendar]
        typesetting:
          files: ["**/internal/typeset/{document,layout,pdf,typeface,chart}/*.go", "!$test"]
          deny:
            - pkg: gasnotice/internal/gas/tariff
              desc: typesetting knows nothing of gas
            - pkg: gasnotice/internal/folder/input
              desc: typesetting knows nothing of gas
  exclusions:
    rules:
      # Closing something that was only read cannot lose data.
      - linters: [errcheck]
        source: '^\s*defer [\w.]+\.Close\(\)$'
formatters:
  enable: [gofmt, goimports]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
