#!/bin/sh
# Prints a Markdown page with the program's own help in place of the line "@COMMANDS@":
# commands.sh PROGRAM PAGE
set -eu
program=$1
page=$2

sed '/^@COMMANDS@$/,$d' "$page"
for command in $("$program" --help | awk '/^  [a-z]/ { print $1 }'); do
    "$program" "$command" --help
done | awk '
    function escaped(text) { gsub(/[][*_<>`\\]/, "\\\\&", text); return text }
    function describe(option,    name, help) {
        match(option, /^(-., )?--[^ ]+( [A-Z][^ ]*)?/)
        name = substr(option, 1, RLENGTH)
        help = substr(option, RLENGTH + 1)
        sub(/^ +/, "", help)
        printf "**%s**\n: %s\n\n", escaped(name), escaped(help)
    }
    /^usage: / { usage[++commands] = substr($0, length("usage: ") + 1); next }
    /^ +-/ { sub(/^ +/, ""); option[commands, ++options[commands]] = $0; takers[$0]++; next }
    { text[commands] = text[commands] escaped($0) "\n" }
    END {
        for (c = 1; c <= commands; c++) {
            printf "### %s\n%s\n", escaped(usage[c]), text[c]
            for (o = 1; o <= options[c]; o++)
                if (takers[option[c, o]] < commands) describe(option[c, o])
        }
        printf "## Options of every command\n\n"
        for (o = 1; o <= options[1]; o++)
            if (takers[option[1, o]] == commands) describe(option[1, o])
    }'
sed '1,/^@COMMANDS@$/d' "$page"
