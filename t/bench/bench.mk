# make bench, and the linting of its Python and JavaScript. docs/performance.md has the method.

# Debian's own, which sees Debian's modules.
PYTHON ?= /usr/bin/python3
BENCH := $(BUILD)/bench
BENCH_PACKAGES := perl python3 python3-reportlab poppler-utils qpdf time
LINT_PACKAGES += flake8 mypy
MORE_LINT += lint-bench
# The scripts for Node are copied to where their modules are, which keeps those out of the source.
NODE_FILES := $(addprefix $(BENCH)/node/,peer_typst.mjs peer.typ eslint.config.mjs)

.PHONY: bench lint-bench

# RECORD=yes also puts the figures into the manual's page.
bench:
	@src/tools/packages.sh $(BUILD_PACKAGES) $(BENCH_PACKAGES)
	+@$(AGAIN) -s all $(BENCH)/floor $(BENCH)/limits $(NODE_FILES)
	+@! command -v npm >/dev/null || $(AGAIN) -s $(BENCH)/node/installed || true
	@$(PYTHON) -B t/bench/bench.py $(BUILD) $(if $(RECORD),--record docs/performance.md) $(BENCH_FLAGS)

$(BENCH)/floor: $(BUILD)/t/bench/floor.o
	@mkdir -p $(@D)
	$(LINK) -o $@ $^ -lhpdf

$(BENCH)/limits: $(BUILD)/t/bench/limits.o $(ARCHIVES)
	@mkdir -p $(@D)
	$(LINK) -o $@ $^ $(LIBS)

$(NODE_FILES): $(BENCH)/node/%: t/bench/%
	install -D -m 644 $< $@

$(BENCH)/node/installed: t/bench/package.json
	@command -v npm >/dev/null || src/tools/packages.sh npm
	install -D -m 644 $< $(@D)/package.json
	cd $(@D) && npm install --loglevel=error --no-package-lock --no-audit --no-fund --ignore-scripts >&2
	touch $@

lint-bench: $(if $(filter t/bench/%,$(LINTED)),$(BENCH)/python.ok $(BENCH)/node/linted)

$(BENCH)/python.ok: $(wildcard t/bench/*.py) t/bench/setup.cfg
	@mkdir -p $(@D)
	$(PYTHON) -m flake8 --config t/bench/setup.cfg t/bench
	$(PYTHON) -m mypy --config-file t/bench/setup.cfg --cache-dir $(BENCH)/mypy --no-error-summary t/bench
	touch $@

$(BENCH)/node/linted: $(NODE_FILES) $(BENCH)/node/installed
	cd $(@D) && node_modules/.bin/eslint *.mjs && node_modules/.bin/tsc --noEmit --allowJs --checkJs \
		--strict --skipLibCheck --module nodenext --target es2022 peer_typst.mjs
	touch $@
