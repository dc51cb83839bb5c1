GOLANGCI_LINT := github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.15.0
FYNE_TOOL     := fyne.io/tools/cmd/fyne@v1.7.4
APIDIFF       := golang.org/x/exp/cmd/apidiff@v0.0.0-20261121134650-e1094eeca1b5
TOOLS         := $(CURDIR)/.tools
FUZZ_TIME     ?= 2m

.PHONY: run build test test-windows lint api fuzz bench package pictures

run: build
	./weft --examples

build:
	@.ci/needs build
	@test -e weft || echo "Building Weft. The first build takes a few minutes; later ones take seconds."
	go build -o weft .

# Go's test cache cannot see the binary that app/e2e builds, hence -count=1.
test:
	@.ci/needs build test
	go test -count=1 -timeout 30m ./...

test-windows:
	@.ci/needs build test package wine
	@.ci/windows/test

lint: $(TOOLS)/golangci-lint
	@.ci/needs build
	$(TOOLS)/golangci-lint run --allow-parallel-runners ./...

api: $(TOOLS)/apidiff
	@.ci/needs build
	@PATH="$(TOOLS):$$PATH" .ci/api

fuzz:
	@.ci/fuzz $(FUZZ_TIME)

bench: build
	@.ci/needs test
	@.ci/bench

pictures:
	@.ci/needs build test
	go test -count=1 -timeout 30m ./app/e2e -run '^TestManual' -pictures $(CURDIR)/docs/pictures

package: $(TOOLS)/fyne
	@.ci/needs build package
	@PATH="$(TOOLS):$$PATH" .ci/package

$(TOOLS)/golangci-lint:
	GOBIN=$(TOOLS) go install $(GOLANGCI_LINT)

$(TOOLS)/apidiff:
	GOBIN=$(TOOLS) go install $(APIDIFF)

$(TOOLS)/fyne:
	GOBIN=$(TOOLS) go install $(FYNE_TOOL)
