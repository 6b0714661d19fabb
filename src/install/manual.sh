#!/bin/sh
# Makes a manual page of a Markdown page, whose title becomes the page's description:
# manual.sh OUTPUT/NAME.SECTION SOURCE ALL-PAGES...
set -eu
output=$1
source=$2
shift 2
page=$(basename "$output")
version=$(sed -n 's/^#define KEELMARK_VERSION "\(.*\)"/\1/p' src/base/version.h)
date=$(date -u -d "@${SOURCE_DATE_EPOCH:-$(stat -c %Y "$source")}" +%F)
mkdir -p "$(dirname "$output")"

awk -v page="$page" -v pages="$*" '
    function reference(file) { return "**" substr(file, 1, length(file) - 2) "**(" substr(file, length(file)) ")" }
    # A link to another page of docs/ names its manual page; any other within the tree is plain text.
    function relinked(line,    done, link, text, topic) {
        while (match(line, /\[[^][]*\]\([^):]*\)/)) {
            done = done substr(line, 1, RSTART - 1)
            link = substr(line, RSTART + 1, RLENGTH - 2)
            line = substr(line, RSTART + RLENGTH)
            text = substr(link, 1, index(link, "](") - 1)
            topic = substr(link, length(text) + 3)
            if (done ~ /!$/ || gsub(/`/, "`", done) % 2)
                done = done "[" link ")"
            else if (sub(/\.md(#.*)?$/, "", topic) && ("keelmark-" topic) in named)
                done = done text " in " reference(named["keelmark-" topic])
            else
                done = done text
        }
        return done line
    }
    function cells_of(line, cells,    count, i) {
        gsub(/\\\|/, "\001", line)
        gsub(/^\| *| *\| *$/, "", line)
        count = split(line, cells, / *\| */)
        for (i = 1; i <= count; i++) gsub(/\001/, "|", cells[i])
        return count
    }
    # A table becomes a list, which reads at any width: the first cell, and the others under it.
    function print_row(line,    cells, count, i, text) {
        count = cells_of(relinked(line), cells)
        for (i = 2; i <= count; i++)
            if (cells[i] != "")
                text = text (text == "" ? "" : "  \n  ") (columns > 2 && heads[i] != "" ? "*" heads[i] ":* " : "") cells[i]
        gsub(/\*\*/, "", cells[1])
        printf "**%s**\n", cells[1] == "" ? "-" : cells[1]
        print text == "" ? "" : ": " text "\n"
    }
    BEGIN {
        count = split(pages, all)
        for (i = 1; i <= count; i++) named[substr(all[i], 1, length(all[i]) - 2)] = all[i]
    }
    NR == 1 {
        printf "# NAME\n\n%s - %s%s\n\n", substr(page, 1, length(page) - 2), tolower(substr($0, 3, 1)), substr($0, 4)
        next
    }
    NF && !begun++ && !/^## / { print "# DESCRIPTION\n" }
    /^ *```/ { fenced = !fenced }
    fenced { print; next }
    !/^\|/ { rows = 0 }
    /^\|/ && ++rows == 1 {
        columns = cells_of($0, heads)
        if (heads[1] != "") printf "*%s*\n\n", heads[1] (columns == 2 && heads[2] != "" ? " / " heads[2] : "")
    }
    rows > 2 { print_row($0) }
    rows { next }
    /^## / { print /`/ ? substr($0, 2) : toupper(substr($0, 2)); next }
    /^###/ { print substr($0, 2); next }
    { print relinked($0) }
    END {
        print "\n# SEE ALSO\n"
        for (i = 1; i <= count; i++)
            if (all[i] != page) printf "%s%s", listed++ ? ", " : "", reference(all[i])
        print ""
    }' "$source" |
    lowdown -s -Tman --out-no-smarty --parse-no-metadata --parse-no-super \
        -M "title=$(echo "${page%.*}" | tr '[:lower:]' '[:upper:]')" -M "section=${page##*.}" \
        -M "date=$date" -M "source=Keelmark $version" -M "volume=Keelmark manual" >"$output.new"
sed '/^\.TH /a .ad l' "$output.new" >"$output"
rm "$output.new"
