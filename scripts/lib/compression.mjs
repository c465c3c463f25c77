// Compresses the program with xz, which makes it a quarter smaller than gzip does.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** A build for development is large, and travels no distance. */
const PRESET = process.env.TRUNK_PROFILE === "debug" ? 0 : 6;

/** Plain `trunk serve` may run without the npm packages. */
function findDecoder() {
  try {
    return createRequire(import.meta.url).resolve("xz-decompress/dist/package/xz-decompress.min.js");
  } catch {
    console.warn("The program is not compressed, because xz-decompress is missing. `npm ci` installs it.");
    return undefined;
  }
}

/**
 * The compressed bytes, and the script that lets a browser read them.
 * @param {Buffer} bytes
 */
export async function compress(bytes) {
  const decoder = findDecoder();
  if (!decoder) return undefined;
  const { default: lzma } = await import("lzma-native");
  /** @type {Buffer} */
  const contents = await new Promise((resolve) => {
    lzma.compress(bytes, { preset: PRESET }, resolve);
  });
  return { contents, decoder: readFileSync(decoder, "utf8") };
}
