# make fuzz runs each target in FUZZED for FUZZ_SECONDS, under libFuzzer and the sanitizers.

FUZZ_TARGETS := $(filter-out harness replay,$(basename $(notdir $(wildcard t/fuzz/*.c))))
FUZZED = $(FUZZ_TARGETS)
FUZZ_SECONDS = 600
FUZZ_PACKAGES := clang libclang-rt-14-dev llvm-14

.PHONY: fuzz
fuzz:
	@src/tools/packages.sh $(BUILD_PACKAGES) $(FUZZ_PACKAGES)
	@$(AGAIN) -s $(FUZZED:%=$(BUILD)/fuzz/%.fuzzer) BUILD=$(BUILD)/fuzz CC=clang \
		CFLAGS='$(SANITIZERS) -fsanitize=fuzzer-no-link' CPPFLAGS=-DKEELMARK_SANITIZED
	@t/fuzz/run.sh $(BUILD)/fuzz $(FUZZ_SECONDS) $(FUZZED)

$(BUILD)/%.fuzzer: $(BUILD)/t/fuzz/%.o $(BUILD)/t/fuzz/harness.o $(ARCHIVES)
	$(LINK) -fsanitize=fuzzer -o $@ $^ $(LIBS)

# The suite replays the seeds and the findings through the same targets.
check: $(FUZZ_TARGETS:%=$(BUILD)/t/fuzz/%.replay)
$(BUILD)/t/fuzz/%.replay: $(addprefix $(BUILD)/t/fuzz/,%.o harness.o replay.o) $(ARCHIVES)
	$(LINK) -o $@ $^ $(LIBS)
