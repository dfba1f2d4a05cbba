BIN := node_modules/.bin
INSTALLED := node_modules/.package-lock.json
BUILT := dist/esm/package.json
GENERATED := routines/index.ts async/calls.ts async/program.ts
SOURCES := index.ts $(shell find easy async native mpi lib routines scripts -type f -not -path '*/binaries/*' $(addprefix -not -path ,$(GENERATED)))

.PHONY: build demo test lapack-test conformance comparison cluster-demo cluster-test cluster-bench porting package-test browser-test example-page docs bench bench-cold papers lint format clean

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
	$(BIN)/jest --roots testing/interop
	@$(BIN)/tsx testing/comparison/main.ts $(ONLY)

porting: build
	$(BIN)/jest --roots testing/porting

cluster-demo: build
	UCX_TLS=self,sm timeout 120 mpiexec.mpich -launcher fork -hosts 127.0.0.1 -iface lo -n 3 node examples/cluster.mjs

cluster-test: cluster-demo
	$(BIN)/jest --roots testing/cluster

cluster-bench: build
	@$(BIN)/tsx bench/cluster/main.ts

bench: build
	@$(BIN)/tsx bench/main.ts $(ONLY)

bench-cold: build
	@$(BIN)/tsx bench/cold.ts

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
	rm -rf dist build $(GENERATED) lib/kernels/simd/binaries lib/blas/single
