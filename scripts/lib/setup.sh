# shellcheck shell=bash
# Sourced by every script: installs the tools that are missing and puts them on PATH.
# Built tools live in the user's cache, so a fresh clone does not build them again.

TRUNK_VERSION=0.21.14
WASM_TARGET=wasm32-unknown-unknown

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
TOOLS="${DISTINCT_PARTS_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/distinct-parts}"

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

apt_install() {
  have apt-get || fail "please install these, or their equivalents, and run this again: $*"
  local as_root=()
  [ "$(id -u)" -eq 0 ] || as_root=(sudo)
  say "Installing Debian packages: $*"
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

# need_command COMMAND PACKAGE
need_command() { have "$1" || apt_install "$2"; }

need_wasm_target() {
  [ -d "$(rustc --print target-libdir --target "$WASM_TARGET")" ] && return
  if [ ! -d "$TOOLS/debian-rust" ] && have rustup; then
    say "Adding the $WASM_TARGET target with rustup"
    rustup target add "$WASM_TARGET" && return
  fi
  # shellcheck source=scripts/lib/debian-rust.sh
  . scripts/lib/debian-rust.sh
}

# need_cargo_tool COMMAND VERSION CRATE [cargo install flags]
need_cargo_tool() {
  local command=$1 version=$2 crate=$3
  shift 3
  local root="$TOOLS/$command-$version"
  PATH="$root/bin:$PATH"
  [ "$("$command" --version 2>/dev/null)" = "$command $version" ] && return
  say "Building $crate $version into $root (once; it takes a few minutes)"
  # These tools do little work, and optimising them would take most of the first run.
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install --quiet "$crate" --version "$version" --root "$root" "$@"
}

need_node_packages() {
  if ! cmp -s package-lock.json node_modules/.installed-lock.json; then
    say "Installing npm packages"
    npm ci --silent
    cp package-lock.json node_modules/.installed-lock.json
  fi
  PATH="$PWD/node_modules/.bin:$PATH"
}

need_chromium() {
  if [ -z "${CHROMIUM:-}" ]; then
    have chromium || have google-chrome || have chromium-browser || apt_install chromium fonts-dejavu-core
    CHROMIUM=$(command -v chromium || command -v google-chrome || command -v chromium-browser)
  fi
  export CHROMIUM
}

need_firefox() {
  if [ -z "${FIREFOX:-}" ]; then
    have firefox-esr || have firefox || apt_install firefox-esr
    FIREFOX=$(command -v firefox-esr || command -v firefox)
  fi
  export FIREFOX
}

need_python_packages() {
  local environment="$TOOLS/python"
  if ! cmp -s scripts/requirements.txt "$environment/requirements.txt"; then
    need_command python3 python3
    python3 -c 'import ensurepip' 2>/dev/null || apt_install python3-venv
    say "Installing Python packages into $environment"
    python3 -m venv --clear "$environment"
    "$environment/bin/pip" install --quiet --disable-pip-version-check -r scripts/requirements.txt
    cp scripts/requirements.txt "$environment"
  fi
  PATH="$environment/bin:$PATH"
}

need_build_tools() {
  have cargo || fail "Rust is needed: see https://rustup.rs"
  have npm || fail "Node.js 20.19 or later is needed: see https://nodejs.org"
  need_cargo_tool trunk "$TRUNK_VERSION" trunk --locked
  # The command and the crate must have the same version.
  need_cargo_tool wasm-bindgen "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)" \
    wasm-bindgen-cli --bin wasm-bindgen --bin wasm-bindgen-test-runner
  need_wasm_target
  need_node_packages
  cargo fetch --locked --quiet
}

need_rust_linters() {
  cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
  cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
}
