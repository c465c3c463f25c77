// Compresses the program with xz, which makes it a quarter smaller than gzip does.

import { readFileSync } from "node:fs";
import { isInstalled } from "./optional.mjs";

/** A build for development is large, and travels no distance. */
const PRESET = process.env.TRUNK_PROFILE === "debug" ? 0 : 6;

/**
 * The compressed bytes, and the script that lets a browser read them.
 * @param {Buffer} bytes
 */
export async function compress(bytes) {
  if (!isInstalled("xz-decompress", "The program is not compressed")) return undefined;
  const decoder = new URL(import.meta.resolve("xz-decompress/dist/package/xz-decompress.min.js"));
  const { default: lzma } = await import("lzma-native");
  /** @type {Buffer} */
  const contents = await new Promise((resolve) => {
    lzma.compress(bytes, { preset: PRESET }, resolve);
  });
  return { contents, decoder: readFileSync(decoder, "utf8") };
}
