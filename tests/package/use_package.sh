#!/usr/bin/env bash
# use_package.sh DEB: unpacks the package away from the checkout and uses it as a lecturer would. It needs a display.
set -euo pipefail

work=$(mktemp -d)
window=
trap '[ -z "$window" ] || kill "$window"; rm -rf "$work"' EXIT
dpkg-deb --extract "$1" "$work"
depends=$(dpkg-deb --field "$1" Depends)
cd "$work"
export HOME=$work XDG_CONFIG_HOME=$work/config XDG_DATA_HOME=$work/data PATH=$work/usr/bin:$PATH

for package in libqt6widgets6 libqt6svg6 libgvc6 qt6-qpa-plugins fonts-dejavu-core; do
    grep -qF "$package" <<<"$depends"
done
desktop-file-validate usr/share/applications/derivo.desktop
ls usr/share/{mime/packages/derivo.xml,icons/hicolor/scalable/apps/derivo.svg,man/man1/derivo-cli.1,doc/derivo/docs/lessons.md} \
    usr/include/derivo/bottomup/lr_table.h >/dev/null
[ -n "$(find usr -name DerivoConfig.cmake)" ]

example=usr/share/derivo/examples/lr-expressions.derivo
derivo-cli lr $example --pane automaton -o automaton.svg
grep -q '<path' automaton.svg
derivo-cli lr $example --input id --steps all --language el -o deck.html
grep -qi 'στοίβα' deck.html

derivo $example &
window=$!
timeout 60 xdotool search --sync --onlyvisible --name 'lr-expressions.*Derivo' >/dev/null
echo "The package works."
