# keelmark-serve, the program behind `keelmark serve`. It alone links the HTTP library and carries
# the page's files, so that no other command pays for them.

BUILD_PACKAGES += libmicrohttpd-dev libzip-dev
TEST_PACKAGES += unzip
BROWSER_PACKAGES := chromium chromium-driver
LIBEXEC_PROGRAMS += $(BUILD)/keelmark-serve
MORE_LINT += lint-page

WEB := $(BUILD)/web
WEB_SOURCES := $(filter src/web/%,$(SOURCES)) $(addprefix src/cli/,cmd_serve.c context.c options.c output.c)
# One set of templates serves every language, and each language has a file of phrases.
PAGE_ASSETS := $(patsubst src/web/page/%,$(BUILD)/templates/en/page-%,$(wildcard src/web/page/*.html)) \
	$(addprefix $(BUILD)/templates/,en/page.phrases ru/page.phrases ru/page-errors.phrases) \
	$(addprefix src/web/page/,style.css script.js icon.svg) $(wildcard fixtures/*.csv)

.PHONY: test-browser bench-page lint-page

$(BUILD)/keelmark-serve: $(WEB_SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/libkeelmark.a $(WEB)/assets.o
	$(LINK) -o $@ $^ -lmicrohttpd -lzip -lresolv $(LIBS)

$(BUILD)/templates/en/page-%.html: src/web/page/%.html
	install -D -m 644 $< $@
$(BUILD)/templates/%/page.phrases: src/web/page/%.phrases
	install -D -m 644 $< $@
$(BUILD)/templates/%/page-errors.phrases: src/web/page/%-errors.phrases
	install -D -m 644 $< $@

$(WEB)/files.list: FORCE
	@mkdir -p $(@D)
	@echo $(PAGE_ASSETS) | cmp -s - $@ || echo $(PAGE_ASSETS) >$@

$(WEB)/assets.o: $(BUILD)/assets.o $(PAGE_ASSETS) $(WEB)/files.list
	src/tools/embed.sh $(BUILD) $(sort $(ASSETS) $(PAGE_ASSETS)) >$(WEB)/assets.c
	$(COMPILE) -c -o $@ $(WEB)/assets.c

# The three flows in Chromium. Here a missing browser is a failure.
test-browser:
	@src/tools/packages.sh $(BUILD_PACKAGES) $(TEST_PACKAGES) $(BROWSER_PACKAGES)
	+@KEELMARK_NEED_BROWSER=1 $(AGAIN) -s check TESTS=t/browser.t

bench-page: packages
	+@$(AGAIN) -s all
	@KEELMARK=$(abspath $(PROGRAM)) t/bench/page.pl

# The script is copied to where the benchmarks keep ESLint and TypeScript.
lint-page: $(if $(filter src/web/%,$(LINTED)),$(WEB)/script.ok)

$(WEB)/script.ok: src/web/page/script.js $(addprefix $(BUILD)/bench/node/,installed eslint.config.mjs)
	install -D -m 644 $< $(BUILD)/bench/node/page.js
	cd $(BUILD)/bench/node && node_modules/.bin/eslint page.js && node_modules/.bin/tsc --noEmit \
		--allowJs --checkJs --strict --skipLibCheck --target es2022 page.js
	@mkdir -p $(@D)
	touch $@
