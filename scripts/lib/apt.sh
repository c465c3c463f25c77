# shellcheck shell=bash
# System packages. Sourced by setup.sh.

# try_apt_install PACKAGE...
try_apt_install() {
  have apt-get || return
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  if [ "$(id -u)" -ne 0 ]; then
    have sudo || return
    as_root=(sudo "${as_root[@]}")
  fi
  say "Installing with apt: $*"
  "${as_root[@]}" apt-get update -qq >&2 || return
  "${as_root[@]}" apt-get install -y -q --no-install-recommends "$@" >&2
}

# apt_install PACKAGE...
apt_install() {
  try_apt_install "$@" || fail "please install these, or their equivalents, and run this again: $*"
}

# need_command COMMAND PACKAGE
need_command() { have "$1" || apt_install "$2"; }

# have_all "COMMAND..."
have_all() {
  local command
  for command in $1; do
    have "$command" || return
  done
}

# optional_tool NAME "COMMAND..." PACKAGE...
# For a heavy tool that one test needs. Succeeds if the commands are there or can be installed.
# Otherwise it says so and returns 1, or, when CI is set, stops the script.
optional_tool() {
  local name=$1 commands=$2
  shift 2
  have_all "$commands" && return
  try_apt_install "$@" && have_all "$commands" && return
  [ -z "${CI:-}" ] || fail "CI is set, so the $name test cannot be skipped. Please install: $*"
  say "Skipping the $name test. To run it, install these or their equivalents: $*"
  return 1
}
