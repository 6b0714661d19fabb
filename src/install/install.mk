# make install, uninstall and deb, and the manual pages that come with them.

PREFIX ?= /usr/local
BINDIR = $(PREFIX)/bin
DATADIR = $(PREFIX)/share
MANDIR = $(DATADIR)/man
DOCDIR = $(DATADIR)/doc/keelmark
COMPLETIONDIR = $(DATADIR)/bash-completion/completions
# Not to be changed: keelmark finds its other programs from where it stands.
override LIBEXECDIR = $(BINDIR)/../libexec/keelmark

# Where the licences of the built-in fonts are, as FOLDER/PACKAGE/copyright.
FONT_LICENCE_FOLDER ?= /usr/share/doc
FONT_PACKAGES = $(filter fonts-%,$(BUILD_PACKAGES))
DEB_PACKAGES := lowdown dpkg-dev
# The programs that keelmark runs. Its libraries are found by dpkg-shlibdeps.
RUN_PACKAGES := poppler-utils
TEST_PACKAGES += $(DEB_PACKAGES) git man-db bash-completion

# Each page of docs/ for users is a manual page too: section 5 for a file format, 7 for the rest.
DOC_PAGES := $(wildcard docs/*.md)
FORMAT_TOPICS := input rule-files formulas templates json
TOPICS := $(filter-out architecture install performance,$(DOC_PAGES:docs/%.md=%))
MAN1 := $(BUILD)/man/keelmark.1
MAN5 := $(patsubst %,$(BUILD)/man/keelmark-%.5,$(filter $(FORMAT_TOPICS),$(TOPICS)))
MAN7 := $(patsubst %,$(BUILD)/man/keelmark-%.7,$(filter-out $(FORMAT_TOPICS),$(TOPICS)))
MANUAL = src/install/manual.sh $@ $< $(notdir $(MAN1) $(MAN5) $(MAN7))
MANUAL_SOURCES := src/install/manual.sh src/base/version.h
COMPLETION := $(BUILD)/completion/keelmark
FONT_LICENCES = $(FONT_PACKAGES:%=$(BUILD)/licences/%.txt)

.PHONY: manual lowdown install uninstall deb

manual: $(MAN1) $(MAN5) $(MAN7)

lowdown:
	@command -v lowdown >/dev/null || src/tools/packages.sh lowdown

$(BUILD)/man/keelmark.md: src/install/keelmark.md src/install/commands.sh $(PROGRAM)
	@mkdir -p $(@D)
	src/install/commands.sh $(PROGRAM) $< >$@
$(MAN1): $(BUILD)/man/keelmark.md $(MANUAL_SOURCES) $(DOC_PAGES) | lowdown
	$(MANUAL)
$(BUILD)/man/keelmark-%.5: docs/%.md $(MANUAL_SOURCES) | lowdown
	$(MANUAL)
$(BUILD)/man/keelmark-%.7: docs/%.md $(MANUAL_SOURCES) | lowdown
	$(MANUAL)

$(COMPLETION): src/install/completion.bash
	install -D -m 644 $< $@
$(BUILD)/licences/%.txt:
	install -D -m 644 "$(FONT_LICENCE_FOLDER)/$*/copyright" $@

# All that is installed: $(call EACH_PLACE,ACTION) calls ACTION with a mode, a folder and files.
define EACH_PLACE
$(call $1,755,$(BINDIR),$(PROGRAM))
$(call $1,755,$(LIBEXECDIR),$(LIBEXEC_PROGRAMS))
$(call $1,644,$(MANDIR)/man1,$(MAN1))
$(call $1,644,$(MANDIR)/man5,$(MAN5))
$(call $1,644,$(MANDIR)/man7,$(MAN7))
$(call $1,644,$(COMPLETIONDIR),$(COMPLETION))
$(call $1,644,$(DOCDIR),$(wildcard README.md) LICENSE)
$(call $1,644,$(DOCDIR)/docs,$(DOC_PAGES))
$(call $1,644,$(DOCDIR)/examples,$(wildcard fixtures/*.csv docs/examples/*.csv))
$(call $1,644,$(DOCDIR)/examples/circular,$(wildcard fixtures/circular/*))
$(call $1,644,$(DOCDIR)/licences,$(FONT_LICENCES))
endef
COPY = $(if $3,umask 022 && mkdir -p "$(DESTDIR)$2" && install -m $1 $3 "$(DESTDIR)$2")
REMOVE = $(if $3,rm -f $(foreach file,$(notdir $3),"$(DESTDIR)$2/$(file)"))

install: all manual $(COMPLETION) $(FONT_LICENCES)
	$(call EACH_PLACE,COPY)

uninstall:
	$(call EACH_PLACE,REMOVE)
	@for folder in "$(DESTDIR)$(LIBEXECDIR)" \
		$(foreach folder,/docs /examples/circular /examples /licences /,"$(DESTDIR)$(DOCDIR)$(folder)"); do \
		[ ! -d "$$folder" ] || rmdir --ignore-fail-on-non-empty "$$folder" || exit; \
	done

deb:
	@src/tools/packages.sh $(BUILD_PACKAGES) $(DEB_PACKAGES)
	@rm -rf $(BUILD)/deb
	+@$(AGAIN) -s install PREFIX=/usr DESTDIR=$(BUILD)/deb/debian/keelmark
	@src/install/deb.sh $(BUILD) '$(RUN_PACKAGES)' '$(FONT_PACKAGES)'
