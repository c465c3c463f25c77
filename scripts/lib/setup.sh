# shellcheck shell=bash
# Sourced by every script: installs the tools that are missing and puts them on PATH.
# Tools live in the user's cache, so a fresh clone does not install them again.

WASM_TARGET=wasm32-unknown-unknown

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
TOOLS="${DISTINCT_PARTS_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/distinct-parts}"

say() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# shellcheck source=scripts/lib/apt.sh
. scripts/lib/apt.sh
# shellcheck source=scripts/lib/browsers.sh
. scripts/lib/browsers.sh
# shellcheck source=scripts/lib/cargo-tools.sh
. scripts/lib/cargo-tools.sh

need_wasm_target() {
  [ -d "$(rustc --print target-libdir --target "$WASM_TARGET")" ] && return
  if [ ! -d "$TOOLS/debian-rust" ] && have rustup; then
    say "Adding the $WASM_TARGET target with rustup"
    rustup target add "$WASM_TARGET" && return
  fi
  # shellcheck source=scripts/lib/debian-rust.sh
  . scripts/lib/debian-rust.sh
}

need_node_packages() {
  if ! cmp -s package-lock.json node_modules/.installed-lock.json; then
    say "Installing npm packages"
    npm ci --no-audit --no-fund >&2
    cp package-lock.json node_modules/.installed-lock.json
  fi
  PATH="$PWD/node_modules/.bin:$PATH"
}

# Sets PYTHON. The one that comes with macOS is too old for the packages.
need_python() {
  need_command python3 python3
  for PYTHON in python3 python3.{14,13,12,11,10}; do
    "$PYTHON" -c 'import sys; sys.exit(sys.version_info < (3, 10))' 2>/dev/null && return
  done
  fail "Python 3.10 or later is needed: see https://www.python.org"
}

need_python_packages() {
  local environment="$TOOLS/python"
  if ! cmp -s scripts/requirements.txt "$environment/requirements.txt"; then
    need_python
    "$PYTHON" -c 'import ensurepip' 2>/dev/null || apt_install python3-venv
    say "Installing Python packages into $environment"
    "$PYTHON" -m venv --clear "$environment"
    "$environment/bin/pip" install --disable-pip-version-check -r scripts/requirements.txt >&2
    cp scripts/requirements.txt "$environment"
  fi
  PATH="$environment/bin:$PATH"
}

need_build_tools() {
  have cargo || fail "Rust is needed: see https://rustup.rs"
  have npm || fail "Node.js 20.19 or later is needed: see https://nodejs.org"
  need_trunk
  need_wasm_bindgen
  need_wasm_target
  need_node_packages
  cargo fetch --locked
  cargo fetch --locked --manifest-path scripts/xz/Cargo.toml
  cargo fetch --locked --manifest-path scripts/stages/Cargo.toml
}

need_rust_linters() {
  cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt
  cargo clippy --version >/dev/null 2>&1 || rustup component add clippy
}
