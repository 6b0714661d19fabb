#!/bin/sh
# Makes BUILD/keelmark_VERSION_ARCH.deb of what is installed under BUILD/deb/debian/keelmark:
# deb.sh BUILD 'PACKAGES THAT IT RUNS' 'PACKAGES OF ITS FONTS'
set -eu
umask 022
build=$1
run_packages=$2
font_packages=$3
root=debian/keelmark
docs=$root/usr/share/doc/keelmark
maintainer="${DEBFULLNAME:-Local build} <${DEBEMAIL:-root@localhost}>"
cd "$build/deb"
version=$($root/usr/bin/keelmark --version | cut -d' ' -f2)
package=keelmark_${version}_$(dpkg --print-architecture).deb

find $root -type f -perm -u+x -exec strip --remove-section=.comment --remove-section=.note {} +
find $root/usr/share/man -type f -exec gzip -9n {} +
{
    cat $docs/LICENSE
    printf '\nThe fonts that are built into the program have their own licences, which are in\n'
    printf '/usr/share/doc/keelmark/licences.\n'
} >$docs/copyright
rm $docs/LICENSE
printf 'keelmark (%s) unstable; urgency=medium\n\n  * Built from source.\n\n -- %s  %s\n' \
    "$version" "$maintainer" "$(date -u -R -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")" >debian/changelog
gzip -9n <debian/changelog >$docs/changelog.gz

# shellcheck disable=SC2016,SC2086 # the fields are dpkg's, and the lists are to be split
cat >debian/control <<CONTROL
Source: keelmark
Section: science
Priority: optional
Maintainer: $maintainer

Package: keelmark
Architecture: any
Depends: \${shlibs:Depends}$(printf ', %s' $run_packages)
Suggests: bash-completion
Built-Using: $(dpkg-query -W -f '${source:Package} (= ${source:Version}), ' $font_packages)
Description: check ships' stability against the class rules in force
 Keelmark reads a ship's stability calculation from CSV, picks the edition of
 the rules and the circular letters in force by her contract date, evaluates
 each criterion, and writes PDFs that cite each paragraph and amendment.
CONTROL
mkdir $root/DEBIAN
find $root -type f -perm -u+x -exec dpkg-shlibdeps {} +
dpkg-gencontrol -P$root
(cd $root && find usr -type f -print0 | LC_ALL=C sort -z | xargs -0 md5sum >DEBIAN/md5sums)
dpkg-deb --root-owner-group --build $root "../$package" >/dev/null
echo "$build/$package"
