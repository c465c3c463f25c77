# shellcheck shell=bash
# Fallback for machines where rustup cannot download the wasm target: use Debian's
# Rust, and build its standard library for wasm once. Sourced by setup.sh.

debian_rust="$TOOLS/debian-rust"

if ! dpkg -s rustc-web cargo-web rust-web-src rust-web-clippy >/dev/null 2>&1; then
  say "rustup cannot supply $WASM_TARGET; falling back to Debian's Rust"
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy
fi
llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
need_command "wasm-ld-$llvm" "lld-$llvm"

mkdir -p "$debian_rust/bin"
for tool in cargo rustc rustdoc cargo-clippy clippy-driver; do
  ln -sf "/usr/bin/$tool" "$debian_rust/bin/$tool"
done
PATH="$debian_rust/bin:$PATH"
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="wasm-ld-$llvm"

sysroot="$debian_rust/sysroot-$(rustc -V | cut -d' ' -f2)"
if [ ! -d "$sysroot" ]; then
  say "Building the standard library for $WASM_TARGET into $sysroot (once)"
  scratch=$(mktemp -d)
  (
    cd "$scratch" || exit
    cargo init --quiet --lib --vcs none --name empty
    # Link-time optimisation needs the bitcode.
    RUSTC_BOOTSTRAP=1 RUSTFLAGS=-Cembed-bitcode=yes cargo build --release \
      --target "$WASM_TARGET" --target-dir target -Zbuild-std=std,panic_abort,test
    libraries="sysroot/lib/rustlib/$WASM_TARGET/lib"
    mkdir -p "$libraries"
    cp "target/$WASM_TARGET/release/deps/"*.{rlib,rmeta} "$libraries"
    mv sysroot "$sysroot"
  )
  rm -rf "$scratch"
fi
export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot=$sysroot"
