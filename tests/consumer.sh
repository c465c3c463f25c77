#!/usr/bin/env bash
# Packages the library, and checks that it compiles with no warning,
# and that another crate can use it without building the page's dependencies.
set -euo pipefail
cd "$(dirname "$0")/.."
export CARGO_TARGET_DIR="$PWD/target/consumer"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cargo package --quiet --allow-dirty --no-verify --offline
cd "$scratch"
tar xzf "$CARGO_TARGET_DIR"/package/distinct-parts-*.crate
# The library needs neither the page nor the tests.
rm -r distinct-parts-*/{src/app,tests}
cargo clippy --quiet --offline --lib --manifest-path distinct-parts-*/Cargo.toml -- -D warnings
cargo new --quiet --vcs none consumer
cd consumer
cargo add --quiet --offline --path ../distinct-parts-*
cat >src/main.rs <<'RUST'
use distinct_parts::{Class, Family, count};

fn main() {
    println!("{}", count(Family::Distinct, Class::new(1, 3).unwrap(), 100).unwrap());
}
RUST

[ "$(cargo run --quiet --offline)" = 1202362 ]
if cargo tree --offline | grep -E 'yew|wasm-bindgen|plotters'; then
  echo "error: the library pulls in the page's dependencies" >&2
  exit 1
fi
