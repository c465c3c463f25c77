# shellcheck shell=bash
# Finds or installs the browsers, and exports their paths. Sourced by setup.sh.

APPLICATIONS=/Applications
# A snap's launcher hides /tmp, where the tests keep profiles and downloads, so its program is run directly.
SNAPS=/snap

# first_working COMMAND...
# Being on PATH is not enough: Ubuntu has stubs that only ask for a snap to be installed.
first_working() {
  local candidate
  for candidate in "$@"; do
    if "$candidate" --version >/dev/null 2>&1; then
      command -v "$candidate"
      return
    fi
  done
  return 1
}

find_chromium() {
  first_working "$SNAPS/chromium/current/usr/lib/chromium-browser/chrome" chromium google-chrome chromium-browser \
    {"$APPLICATIONS","$HOME/Applications"}/Chromium.app/Contents/MacOS/Chromium \
    {"$APPLICATIONS","$HOME/Applications"}"/Google Chrome.app/Contents/MacOS/Google Chrome"
}

find_firefox() {
  first_working firefox-esr "$SNAPS/firefox/current/usr/lib/firefox/firefox" firefox \
    {"$APPLICATIONS","$HOME/Applications"}/Firefox.app/Contents/MacOS/firefox
}

need_chromium() {
  export CHROMIUM="${CHROMIUM:-$(find_chromium)}"
  [ -z "$CHROMIUM" ] || return 0
  try_apt_install chromium fonts-dejavu-core || true
  CHROMIUM=$(find_chromium) || fail "please install Chromium or Chrome, or set CHROMIUM to its path"
}

need_firefox() {
  export FIREFOX="${FIREFOX:-$(find_firefox)}"
  [ -z "$FIREFOX" ] || return 0
  # Debian has only the first package, and Ubuntu only the second.
  try_apt_install firefox-esr || try_apt_install firefox || true
  FIREFOX=$(find_firefox) || fail "please install Firefox, or set FIREFOX to its path"
}
