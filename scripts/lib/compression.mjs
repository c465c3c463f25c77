// Compresses the program with xz, which makes it a quarter smaller than gzip does.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** A build for development is large, and travels no distance. */
const PRESET = process.env.TRUNK_PROFILE === "debug" ? 0 : 6;

/**
 * Runs scripts/xz. It is plain Rust, so it works wherever the page compiles.
 * @param {Buffer} bytes
 */
function encode(bytes) {
  const target = join(process.env.CARGO_TARGET_DIR ?? "target", "xz");
  const crate = ["--manifest-path", "scripts/xz/Cargo.toml", "--target-dir", target];
  const command = ["run", "--quiet", "--release", "--locked", ...crate, "--", String(PRESET)];
  return execFileSync("cargo", command, { input: bytes, maxBuffer: Infinity });
}

/** The package names its licences, but does not hold their text, which must go with every copy. */
function decoderWithLicence() {
  const licence = readFileSync("scripts/xz/decoder-licence.txt", "utf8");
  const path = new URL(import.meta.resolve("xz-decompress/dist/package/xz-decompress.min.js"));
  return `/*!\n${licence}*/\n${readFileSync(path, "utf8")}`;
}

/**
 * The compressed bytes, and the script that lets a browser read them.
 * @param {Buffer} bytes
 */
export function compress(bytes) {
  return { contents: encode(bytes), decoder: decoderWithLicence() };
}
