# shellcheck shell=bash
# Trunk and wasm-bindgen: their released binaries where those can be had, and otherwise a build from source.
# Sourced by setup.sh.

TRUNK_VERSION=0.21.14
RELEASES="${DISTINCT_PARTS_RELEASES:-https://github.com}"
CHECKSUMS=scripts/lib/checksums.txt

# This machine's name in both projects' releases. The musl builds run on any Linux.
release_target() {
  case "$(uname -sm)" in
    "Linux x86_64") echo x86_64-unknown-linux-musl ;;
    "Linux aarch64") echo aarch64-unknown-linux-musl ;;
    "Darwin x86_64") echo x86_64-apple-darwin ;;
    "Darwin arm64") echo aarch64-apple-darwin ;;
    *) return 1 ;;
  esac
}

# download URL FILE [curl flags]
# It gives up on a silent host within seconds, since there is another way to get each tool.
download() {
  curl --fail --location --proto-redir =https --connect-timeout 5 --speed-limit 1 --speed-time 10 \
    --output "$2" "${@:3}" "$1"
}

sha256() {
  if have sha256sum; then sha256sum; else shasum -a 256; fi
}

# reports_version PROGRAM VERSION
reports_version() {
  [ "$("$1" --version 2>/dev/null)" = "${1##*/} $2" ]
}

# install_release ROOT VERSION URL COMMAND...
# Nothing is unpacked before its checksum matches, and nothing is kept unless it runs here.
install_release() (
  local root=$1 version=$2 url=$3
  shift 3
  local pinned actual command
  pinned=$(sed -n "s|  ${url##*/download/}\$||p" "$CHECKSUMS")
  [ -n "$pinned" ] || { say "$CHECKSUMS has no checksum for $url"; return 1; }
  scratch=$(mktemp -d) || return
  trap 'rm -rf "$scratch"' EXIT

  say "Downloading $url"
  download "$url" "$scratch/archive" --progress-bar || return
  actual=$(sha256 <"$scratch/archive" | cut -c 1-64)
  if [ "$actual" != "$pinned" ]; then
    say "The download does not match its pinned checksum, and is discarded"
    return 1
  fi

  mkdir "$scratch/unpacked" "$scratch/bin"
  tar -xzf "$scratch/archive" -C "$scratch/unpacked" || return
  for command in "$@"; do
    find "$scratch/unpacked" -type f -name "$command" -exec mv {} "$scratch/bin" \;
    [ -x "$scratch/bin/$command" ] || return
  done
  reports_version "$scratch/bin/$1" "$version" || return
  mkdir -p "$root/bin"
  mv "$scratch/bin"/* "$root/bin"
)

# build_from_source ROOT VERSION CRATE [cargo install flags]
build_from_source() {
  local root=$1 version=$2 crate=$3
  shift 3
  say "No released binary can be used. Building $crate $version into $root (once; it takes some minutes)"
  # These tools do little work, and optimising them would take most of the first run.
  # Their default features are TLS and a check for updates, which the scripts never use.
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install "$crate" --version "$version" --root "$root" --force --no-default-features "$@"
}

need_trunk() {
  local version=$TRUNK_VERSION
  local root="$TOOLS/trunk-$version" target url
  PATH="$root/bin:$PATH"
  reports_version trunk "$version" && return
  if target=$(release_target); then
    url="$RELEASES/trunk-rs/trunk/releases/download/v$version/trunk-$target.tar.gz"
    install_release "$root" "$version" "$url" trunk && return
  fi
  build_from_source "$root" "$version" trunk --locked
}

need_wasm_bindgen() {
  local version target url
  # The command and the crate must have the same version.
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  local root="$TOOLS/wasm-bindgen-$version"
  PATH="$root/bin:$PATH"
  reports_version wasm-bindgen "$version" && return
  if target=$(release_target); then
    url="$RELEASES/wasm-bindgen/wasm-bindgen/releases/download/$version/wasm-bindgen-$version-$target.tar.gz"
    install_release "$root" "$version" "$url" wasm-bindgen wasm-bindgen-test-runner && return
  fi
  build_from_source "$root" "$version" wasm-bindgen-cli --bin wasm-bindgen --bin wasm-bindgen-test-runner
}
