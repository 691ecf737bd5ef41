version: "2"
run:
  build-tags: [migrated_fynedo]
  timeout: 20m
linters:
  default: standard
  enable: [bodyclose, copyloopvar, errorlint, intrange, lll, nolintlint, revive, unconvert, unparam, usetesting, wastedassign]
  settings:
    lll: {line-length: 120, tab-width: 4}
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
