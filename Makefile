# make builds build/keelmark. The README describes the other targets.

BUILD ?= build
CFLAGS ?= -O2 -g
PROGRAM := $(BUILD)/keelmark

# The program's own flags come first, so that a packager's can add to them.
OWN_CPPFLAGS := -Isrc -I$(BUILD) -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE
OWN_CFLAGS := -std=c11 -Wall -Wextra -ffp-contract=off -pthread
# _FORTIFY_SOURCE needs the optimiser, and gives way to a packager's own level and to a sanitizer.
GIVEN_FLAGS = $(CPPFLAGS) $(CFLAGS)
FORTIFY = $(if $(findstring _FORTIFY_SOURCE,$(GIVEN_FLAGS))$(findstring -fsanitize,$(GIVEN_FLAGS)),,\
	$(if $(filter-out -O0,$(lastword $(filter -O%,$(CFLAGS)))),-U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2))
HARDENING := -fPIE -fstack-protector-strong -fstack-clash-protection -Wformat-security \
	$(if $(filter x86_64-%,$(shell $(CC) -dumpmachine)),-fcf-protection)
OWN_LDFLAGS := -pie -Wl,-z,relro,-z,now,-z,noexecstack
COMPILE = $(CC) $(OWN_CPPFLAGS) $(FORTIFY) $(CPPFLAGS) $(OWN_CFLAGS) $(HARDENING) $(CFLAGS)
LINK = $(CC) $(OWN_CFLAGS) $(CFLAGS) -Wl,--as-needed $(OWN_LDFLAGS) $(LDFLAGS)
LIBS := -lhpdf -lsqlite3 -lcsv -lyaml -ljansson -lmd4c -lutf8proc -lmd -lnettle -ldeflate -lm

BUILD_PACKAGES := gcc make libc6-dev libhpdf-dev libsqlite3-dev libcsv-dev libyaml-dev \
	libjansson-dev libmd4c-dev libutf8proc-dev nettle-dev libdeflate-dev libharfbuzz-bin \
	fonts-liberation2 fonts-dejavu-core
TEST_PACKAGES := perl python3 poppler-utils qpdf sqlite3
LINT_PACKAGES := clang-format clang-tidy shellcheck

SOURCES := $(sort $(wildcard src/*/*.c))
CLI_SOURCES := $(filter src/cli/%,$(SOURCES))
LIBRARY_SOURCES := $(filter-out src/cli/% src/tools/% src/web/%,$(SOURCES))
COMMANDS := $(patsubst src/cli/cmd_%.c,%,$(filter src/cli/cmd_%.c,$(SOURCES)))
RULE_FILES := $(sort $(wildcard editions/*/*.yaml))
FACES := $(shell awk '!/^\#/ && NF { print $$1 }' fonts/faces)
ASSETS := $(BUILD)/shipped.db $(FACES:%=$(BUILD)/fonts/%.ttf) $(wildcard templates/*/*.*)
UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard t/unit/*.c))
# What a program needs to link with the library.
ARCHIVES := $(BUILD)/libkeelmark.a $(BUILD)/assets.o

.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: all packages demo test check sanitize lint format clean FORCE

all: $(PROGRAM)

# A folder may add targets, packages, libraries and assets of its own. The programs that it adds to
# LIBEXEC_PROGRAMS are built beside keelmark, and installed in ../libexec/keelmark from it.
LIBEXEC_PROGRAMS :=
-include $(wildcard src/*/*.mk t/*/*.mk)
all: $(LIBEXEC_PROGRAMS)

$(PROGRAM): $(CLI_SOURCES:%.c=$(BUILD)/%.o) $(ARCHIVES)
	$(LINK) -o $@ $^ $(LIBS)

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

$(BUILD)/libkeelmark.a: $(LIBRARY_SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/files.list
	rm -f $@
	$(AR) rcs $@ $(filter %.o,$^)

# Changes only when a file comes or goes, so that what lists the files is made again.
$(BUILD)/files.list: FORCE
	@mkdir -p $(@D)
	@echo $(SOURCES) $(RULE_FILES) $(ASSETS) | cmp -s - $@ || echo $(SOURCES) $(RULE_FILES) $(ASSETS) >$@

$(BUILD)/commands.inc: $(BUILD)/files.list
	printf 'COMMAND(%s)\n' $(COMMANDS) >$@
$(BUILD)/src/cli/main.o: $(BUILD)/commands.inc

$(BUILD)/mkstore: $(BUILD)/src/tools/mkstore.o $(BUILD)/libkeelmark.a
	$(LINK) -o $@ $^ $(LIBS)

$(BUILD)/shipped.db: $(BUILD)/mkstore $(RULE_FILES)
	$(BUILD)/mkstore $@ $(RULE_FILES)

$(BUILD)/fonts/%.ttf: fonts/faces fonts/cut.sh $(wildcard fonts/*.ranges)
	@mkdir -p $(@D)
	fonts/cut.sh $* $@

$(BUILD)/assets.o: $(ASSETS) src/tools/embed.sh $(BUILD)/files.list
	src/tools/embed.sh $(BUILD) $(ASSETS) >$(BUILD)/assets.c
	$(COMPILE) -c -o $@ $(BUILD)/assets.c

$(BUILD)/t/unit/%: $(BUILD)/t/unit/%.o $(ARCHIVES)
	$(LINK) -o $@ $^ $(LIBS)

JOBS := $(shell nproc 2>/dev/null || echo 1)
AGAIN = $(MAKE) --no-print-directory $(if $(findstring jobserver,$(MAKEFLAGS)),,-j$(JOBS))

packages:
	@src/tools/packages.sh $(BUILD_PACKAGES)

demo: packages
	+@$(AGAIN) -s all
	@printf '\nContracted on 14 May 2022:\n\n'
	@$(PROGRAM) check fixtures/seiner.csv --set contract_date=2022-05-14 -o $(BUILD)/seiner-14-may.pdf; test $$? = 1
	@printf '\nThe same ship, contracted a day later:\n\n'
	@$(PROGRAM) check fixtures/seiner.csv --set contract_date=2022-05-15 -o $(BUILD)/seiner-15-may.pdf

test:
	@src/tools/packages.sh $(BUILD_PACKAGES) $(TEST_PACKAGES)
	+@$(AGAIN) -s check

# The suite alone, with nothing installed. TESTS=t/NAME.t runs one file.
TESTS = $(UNIT_TESTS) $(wildcard t/*.t)
check: all $(UNIT_TESTS)
	KEELMARK=$(abspath $(PROGRAM)) prove -j$(JOBS) --exec '' $(TESTS)

SANITIZERS := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
sanitize:
	+@KEELMARK_SANITIZED=1 $(AGAIN) -s check BUILD=$(BUILD)/sanitized CFLAGS='$(SANITIZERS)' CPPFLAGS=-DKEELMARK_SANITIZED

# LINTED=FILE… checks only those.
LINTED = $(wildcard src/*/*.[ch] t/*/*.[ch])
lint:
	@src/tools/packages.sh $(BUILD_PACKAGES) $(LINT_PACKAGES)
	@clang-format --dry-run -Werror $(LINTED)
	shellcheck $(wildcard .ci/run fonts/*.sh src/*/*.sh src/*/*.bash t/*/*.sh)
	+@$(AGAIN) -s -k $(patsubst %.c,$(BUILD)/lint/%.ok,$(filter %.c,$(LINTED))) $(MORE_LINT)

$(BUILD)/lint/%.ok: %.c .clang-tidy | $(BUILD)/commands.inc
	@mkdir -p $(@D)
	$(COMPILE) $(if $(filter src/%,$<),-Wconversion -Wmissing-prototypes -Werror) -MMD -MP -MT $@ -MF $(@:.ok=.d) -fsyntax-only $<
	clang-tidy --quiet $< -- $(OWN_CPPFLAGS) -std=c11 >$@.log 2>&1 || { cat $@.log; false; }
	@touch $@

format:
	clang-format -i $(LINTED)

clean:
	rm -rf $(BUILD)

-include $(wildcard $(BUILD)/src/*/*.d $(BUILD)/t/*/*.d $(BUILD)/lint/*/*/*.d)
