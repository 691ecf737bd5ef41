# Fyne's tables and lists are slow without this tag.
TAGS := -tags migrated_fynedo
LINT := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
WINRES := github.com/tc-hib/go-winres@v0.3.3
VERSION := $(shell sed -n 's/^Version = "\(.*\)"/\1/p' FyneApp.toml)
ICON := $(shell sed -n 's/^Icon = "\(.*\)"/\1/p' FyneApp.toml)
PREFIX ?= $(HOME)/.local
# Where make package puts the archives.
DIST ?= .dist
LINUX := sortie-$(VERSION)-linux-$(shell go env GOARCH)
WINDOWS := sortie-$(VERSION)-windows-amd64
MANUAL := README.md $(wildcard docs/*.md docs/images/*.png)
FOR_WINDOWS := GOOS=windows GOARCH=amd64 CGO_ENABLED=1 CC=x86_64-w64-mingw32-gcc

BUILD_PACKAGES := gcc libc6-dev pkg-config libgl1-mesa-dev xorg-dev libxkbcommon-dev libgl1-mesa-dri
# The tests drive a real window, and check files with programs that are not ours.
TEST_PACKAGES := xvfb xauth xdotool geographiclib-tools libreoffice-calc gdal-bin libxml2-utils poppler-utils fonts-noto-cjk

# The packages that start goroutines, or are shared by them. The race detector makes the others slow for nothing.
CONCURRENT := ./solver/... ./model/planning ./model/missionfile ./model/terrain ./model/internal/travel \
	./app/internal/ui/controller ./app/internal/system/recovery $(addprefix ./app/internal/drawing/,backdrop relief tiles vectormap)

.PHONY: run build install uninstall package package-linux package-windows test lint bench screenshots

run: build
	./sortie

build:
	@sh .ci/packages $(BUILD_PACKAGES)
	go build $(TAGS) -o sortie .

# The desktop entry names the program by its whole path, as PREFIX may not be on the PATH.
install: build
	install -Dm755 sortie "$(DESTDIR)$(PREFIX)/bin/sortie"
	install -Dm644 $(ICON) "$(DESTDIR)$(PREFIX)/share/icons/hicolor/256x256/apps/sortie.png"
	mkdir -p "$(DESTDIR)$(PREFIX)/share/applications"
	prefix="$$(realpath -ms "$(PREFIX)")"; sed "s|^Exec=sortie|Exec=\"$$prefix/bin/sortie\"|" assets/sortie.desktop \
		>"$(DESTDIR)$(PREFIX)/share/applications/sortie.desktop"

uninstall:
	cd "$(DESTDIR)$(PREFIX)" && rm -f bin/sortie share/icons/hicolor/256x256/apps/sortie.png share/applications/sortie.desktop

package: package-linux package-windows

package-linux: build
	rm -rf "$(DIST)/$(LINUX)"
	$(MAKE) install PREFIX="$(DIST)/$(LINUX)"
	cp assets/sortie.desktop "$(DIST)/$(LINUX)/share/applications"
	mkdir -p "$(DIST)/$(LINUX)/share/doc/sortie"
	cp --parents $(MANUAL) "$(DIST)/$(LINUX)/share/doc/sortie"
	sh .ci/licences $(TAGS) >"$(DIST)/$(LINUX)/share/doc/sortie/LICENCES.txt"
	cd "$(DIST)" && strip $(LINUX)/bin/sortie && tar -czf $(LINUX).tar.gz $(LINUX) && rm -r $(LINUX)

# Go links the icon and version in from a .syso file beside main.go.
package-windows:
	@sh .ci/packages gcc-mingw-w64-x86-64 zip
	rm -rf "$(DIST)/$(WINDOWS)" "$(DIST)/$(WINDOWS).zip"
	mkdir -p "$(DIST)/$(WINDOWS)"
	go run $(WINRES) simply --arch amd64 --manifest gui --icon $(ICON) --product-name Sortie --file-description Sortie \
		--original-filename sortie.exe --product-version $(VERSION) --file-version $(VERSION)
	$(FOR_WINDOWS) go build $(TAGS) -trimpath -ldflags "-s -H windowsgui" -o "$(DIST)/$(WINDOWS)/sortie.exe" .; \
		status=$$?; rm rsrc_windows_amd64.syso; exit $$status
	$(FOR_WINDOWS) go build -trimpath -ldflags -s -o "$(DIST)/$(WINDOWS)/sortie.com" ./app/internal/system/launcher
	cp --parents $(MANUAL) "$(DIST)/$(WINDOWS)"
	$(FOR_WINDOWS) sh .ci/licences $(TAGS) >"$(DIST)/$(WINDOWS)/LICENCES.txt"
	cd "$(DIST)" && zip -qr $(WINDOWS).zip $(WINDOWS) && rm -r $(WINDOWS)

test:
	@sh .ci/packages $(BUILD_PACKAGES) $(TEST_PACKAGES)
	go test $(TAGS) -timeout 30m ./...
	go test $(TAGS) -timeout 30m -race -short $(CONCURRENT)

lint:
	@sh .ci/packages $(BUILD_PACKAGES)
	@unformatted="$$(gofmt -l .)"; [ -z "$$unformatted" ] || { echo "Not formatted: $$unformatted"; exit 1; }
	go build $(TAGS) ./...
	go vet $(TAGS) ./...
	go run $(LINT) run

# It makes the paper's table; with BENCH="-generate 1" missions from that seed; with SETS=folder the public instances.
bench:
	@sh .ci/packages coinor-cbc
	go run ./solver/internal/bench $(if $(SETS),-sets "$(SETS)") $(BENCH)

screenshots: build
	@sh .ci/packages xvfb xauth xdotool imagemagick
	xvfb-run -a -s "-screen 0 1366x768x24" sh docs/images/retake.sh
