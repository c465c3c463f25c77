#!/usr/bin/env bash
# Packages the crate, and checks that it ships all that its page and its tests need, and that stray files among its
# prose do no harm. The tests are not run again, since they are the very files that `cargo test` ran.
set -euo pipefail
cd "$(dirname "$0")/.."
# Clippy has checked the dependencies already.
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}"
project=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cargo package --quiet --allow-dirty --no-verify --offline --target-dir "$scratch"
cd "$scratch"
# With the archive's old dates, Cargo would take an earlier build for current.
tar xzmf package/distinct-parts-*.crate
cd distinct-parts-*

# The tests read these only when they run, so the compiler would not miss one.
for values in "$project"/tests/reference/*.json; do
  cmp "$values" "${values#"$project"/}"
done

prose=src/app/views/notes
printf '\377\376' >"$prose/.DS_Store"
printf '\377\376' >"$prose/._prose.md"
cp "$prose/prose.md" "$prose/prose.md~"
cp "$prose/prose.md" "$prose/prose copy.md"
ln -s nowhere "$prose/.#prose.md"
mkdir "$prose/../drafts"

# Only the feature makes the build script read the prose.
cargo check --quiet --offline --tests --features app
# Without it, the tests must compile too.
cargo check --quiet --offline --tests
