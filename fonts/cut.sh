#!/bin/sh
# Cuts a face of fonts/faces down to its ranges: cut.sh NAME OUTPUT
# A font's size sets the time that a PDF takes.
set -eu
here=$(dirname "$0")
ranges=$(awk -v name="$1" '$1 == name { print $2 }' "$here/faces")
file=$(awk -v name="$1" '$1 == name { print $3 }' "$here/faces")
# libharu copies the hinting tables into a PDF, and refuses a font that lacks them.
hb-subset --unicodes="$(grep -v '^#' "$here/$ranges" | paste -sd, -)" \
    --drop-tables+=GSUB,GPOS,GDEF,MATH,kern --notdef-outline \
    --output-file="$2" "${FONT_FOLDER:-/usr/share/fonts/truetype}/$file"
