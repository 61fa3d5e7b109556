# `make build`, `test` and `demo` need the .NET SDK and nothing else.
DOTNET ?= dotnet
SHARED ?= ../shared
# The analysers are left to `make lint`.
TESTS = $(DOTNET) test tests/VoleFit.Tests -c Release -p:RestoreLockedMode=true -p:RunAnalyzers=false
SOURCES = $(shell find src datasets docs -type f) README.md $(wildcard Directory.*.props)

.PHONY: build test test-long test-browser test-r pack dist demo validate bench reports lint format clean

build: bin/volefit

# A build for one runtime would rewrite the lock files, so it keeps its own under artifacts/.
bin/volefit: $(SOURCES)
	$(DOTNET) publish src/VoleFit.Cli -c Release --use-current-runtime --self-contained -o bin -v quiet \
		--artifacts-path artifacts/native -p:NativeBuild=true -p:RunAnalyzers=false \
		-p:PublishReadyToRun=true -p:PublishReadyToRunComposite=true
	mv -f bin/VoleFit.Cli bin/volefit
	touch bin/volefit

test:
	$(TESTS) --filter 'Category!=Validation&Category!=Long&Category!=Browser&Category!=R'

# Too slow for `make test`, but quick enough for CI.
test-long:
	$(TESTS) --filter 'Category=Long'

# Needs Chromium.
test-browser:
	$(TESTS) --filter 'Category=Browser'

# Needs R, with the packages that r/DESCRIPTION names.
test-r:
	$(TESTS) --filter 'Category=R'

demo: build
	bin/volefit fit datasets/simulated-cyclic-voles.csv

validate:
	VOLEFIT_SHARED=$(abspath $(SHARED)) $(TESTS) --filter 'Category=Validation$(if $(ONLY),&FullyQualifiedName~$(ONLY))' --logger 'console;verbosity=detailed'

bench: build
	$(DOTNET) run --project tests/VoleFit.Benchmarks -c Release -- $(abspath bin/volefit) $(abspath $(SHARED)) $(ONLY)

reports: build
	reports/rebuild

pack:
	rm -rf artifacts/packages
	for project in src/*/; do $(DOTNET) pack $$project -c Release -o artifacts/packages -v quiet -p:RestoreLockedMode=true || exit 1; done

dist:
	packaging/dist $(RUNTIMES)

lint:
	$(DOTNET) restore --locked-mode
	$(DOTNET) tool restore
	$(DOTNET) csharpier check .
	$(DOTNET) format style --no-restore --verify-no-changes
	$(DOTNET) build --no-restore -c Release

format:
	$(DOTNET) tool restore
	$(DOTNET) format style
	$(DOTNET) csharpier format .

clean:
	rm -rf bin artifacts
