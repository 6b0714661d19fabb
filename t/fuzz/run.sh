#!/bin/sh
# Runs fuzzers one after another: run.sh BUILD-FOLDER SECONDS TARGET...
# The corpus grows in BUILD-FOLDER/corpus, and an input that fails is left in BUILD-FOLDER/found.
set -eu
build=$1 seconds=$2
shift 2
# Short traces of allocations make a run several times quicker.
export ASAN_OPTIONS="${ASAN_OPTIONS:-malloc_context_size=2:quarantine_size_mb=32}"
status=0
for target; do
    corpus=$build/corpus/$target log=$build/$target.log
    mkdir -p "$corpus" "$build/found"
    case $target in
    submission) samples='fixtures/*.csv' ;;
    rulefile) samples='editions/*/*.yaml' ;;
    template) samples='templates/*/*.md' ;;
    *) t/make-letters "$build/letters" 20 >/dev/null && samples="$build/letters/*" ;;
    esac
    for file in $samples t/fuzz/seeds/"$target"-* t/fuzz/findings/"$target"-*; do
        [ ! -f "$file" ] || cp "$file" "$corpus/$(echo "$file" | tr / -)"
    done
    if "$build/$target.fuzzer" -max_total_time="$seconds" -max_len=8192 -timeout=25 \
        -dict="t/fuzz/$target.dict" -artifact_prefix="$build/found/$target-" "$corpus" \
        >"$log" 2>&1; then
        echo "$target: $(tail -n 1 "$log")"
    else
        tail -n 60 "$log"
        echo "$target: failed; fix it, and keep the input in t/fuzz/findings" >&2
        status=1
    fi
done
exit $status
