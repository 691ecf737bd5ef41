# Fyne's tables and lists are slow without this tag.
TAGS := -tags migrated_fynedo
LINT := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0

BUILD_PACKAGES := gcc libc6-dev pkg-config libgl1-mesa-dev xorg-dev libxkbcommon-dev libgl1-mesa-dri
# The tests drive a real window, and check files with programs that are not ours.
TEST_PACKAGES := xvfb xauth xdotool geographiclib-tools libreoffice-calc gdal-bin libxml2-utils poppler-utils fonts-noto-cjk

.PHONY: run build test lint bench

run: build
	./sortie

build:
	@sh .ci/packages $(BUILD_PACKAGES)
	go build $(TAGS) -o sortie .

test:
	@sh .ci/packages $(BUILD_PACKAGES) $(TEST_PACKAGES)
	go test $(TAGS) -timeout 30m ./...
	go test $(TAGS) -timeout 30m -race -short ./solver/... ./app/internal/controller/...

lint:
	@sh .ci/packages $(BUILD_PACKAGES)
	@unformatted="$$(gofmt -l .)"; [ -z "$$unformatted" ] || { echo "Not formatted: $$unformatted"; exit 1; }
	go build $(TAGS) ./...
	go vet $(TAGS) ./...
	go run $(LINT) run

# With SETS=folder it runs the reference and public instances, and not the paper's table.
bench:
	@sh .ci/packages coinor-cbc
	go run ./solver/internal/bench $(if $(SETS),-sets "$(SETS)") $(BENCH)
