# The lexicon is sorted by the build, so that a run has nothing to load.
ASSETS += $(BUILD)/lexicon.tsv
LEXICON_FILES := $(sort $(wildcard src/input/lexicon/*.txt editions/inputs/*.yaml)) \
	$(sort $(wildcard templates/*/*.phrases))

$(BUILD)/mklexicon: $(BUILD)/src/tools/mklexicon.o $(BUILD)/libkeelmark.a
	$(LINK) -o $@ $^ $(LIBS)

$(BUILD)/lexicon.tsv: $(BUILD)/mklexicon $(LEXICON_FILES)
	$(BUILD)/mklexicon $@ $(LEXICON_FILES)
