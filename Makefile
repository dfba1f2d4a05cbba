BIN := node_modules/.bin
INSTALLED := node_modules/.package-lock.json
BUILT := dist/esm/package.json
GENERATED := routines/index.ts async/calls.ts async/program.ts
SOURCES := index.ts $(shell find $(wildcard easy async native mpi) lib routines scripts -type f -not -path '*/binaries/*' $(addprefix -not -path ,$(GENERATED)))

.PHONY: build demo test lapack-test conformance comparison package-test browser-test example-page docs bench papers lint format clean

build: $(BUILT)

$(INSTALLED): package-lock.json
	npm ci --ignore-scripts

$(BUILT): $(INSTALLED) $(SOURCES)
	node scripts/build.mjs

demo: build
	@$(BIN)/tsx examples/demo.ts

test: build
	$(BIN)/jest

lapack-test: build
	@$(BIN)/tsx testing/drivers/main.ts "$(FILE)"

# ONLY=csd keeps the runs, or the benchmarks, that name it.
conformance: build
	@$(BIN)/tsx testing/fortran/conformance.ts $(ONLY)

comparison: build
	@$(BIN)/tsx testing/comparison/main.ts $(ONLY)

bench: build
	@$(BIN)/tsx bench/main.ts $(ONLY)

# The papers' experiments. ONLY=csd keeps one.
papers: build
	@for script in bench/papers/$(or $(ONLY),*).ts; do $(BIN)/tsx $$script || exit; done

package-test: build
	@$(BIN)/tsx testing/package/distribution.ts

# The manual and the reference, as a site in build/docs.
docs: build
	@node scripts/index-page.mjs
	@node scripts/reference.mjs

browser-test: build
	@$(BIN)/tsx testing/browser/main.ts

example-page: build
	@$(BIN)/tsx examples/deblur/serve.ts

lint: build
	$(BIN)/eslint .
	$(BIN)/prettier --check --log-level warn .
	$(BIN)/tsc
	$(BIN)/tsc -p examples

format: $(INSTALLED)
	$(BIN)/prettier --write --log-level warn .

clean:
	rm -rf dist build $(GENERATED) lib/kernels/simd/binaries
