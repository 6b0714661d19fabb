#!/bin/sh
# Prints the C source of the built-in files: embed.sh BUILD-FOLDER FILE...
# A file is named by its path, less the build folder's.
set -eu
build=$1
shift
listing=$(for path; do printf '%s %s\n' "${path#"$build"/}" "$path"; done | LC_ALL=C sort)

echo '#include "base/assets.h"'
echo "$listing" | awk '{
    printf "__asm__(\".section .rodata\\n.balign 16\\nasset_%d:\\n.incbin \\\"%s\\\"\\n", NR, $2
    printf "asset_%d_end:\\n.byte 0\\n.previous\");\n", NR
    printf "extern const char asset_%d[], asset_%d_end[];\n", NR, NR
}'
echo 'const struct asset assets[] = {'
echo "$listing" | awk '{ printf "    {\"%s\", asset_%d, asset_%d_end},\n", $1, NR, NR }'
echo '    {0},'
echo '};'
