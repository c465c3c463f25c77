#!/usr/bin/env bash
# Packages the crate, and runs the tests that it ships, with stray files among its prose.
set -euo pipefail
cd "$(dirname "$0")/.."
# The main build has compiled most dependencies already.
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cargo package --quiet --allow-dirty --no-verify --offline --target-dir "$scratch"
cd "$scratch"
# With the archive's old dates, Cargo would take an earlier build for current.
tar xzmf package/distinct-parts-*.crate
cd distinct-parts-*

prose=src/app/views/notes
printf '\377\376' >"$prose/.DS_Store"
printf '\377\376' >"$prose/._prose.md"
cp "$prose/prose.md" "$prose/prose.md~"
cp "$prose/prose.md" "$prose/prose copy.md"
ln -s nowhere "$prose/.#prose.md"
mkdir "$prose/../drafts"

cargo test --quiet --offline
