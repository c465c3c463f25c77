import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

/**
 * All that a first visit fetches from `directory`, compressed with gzip.
 * @param {string} directory
 */
export function firstLoadBytes(directory) {
  const names = readdirSync(directory, { recursive: true, encoding: "utf8" });
  const fetched = names.filter((name) => /(index\.html|\.js|\.wasm|\.woff2)$/.test(name));
  return fetched.reduce((total, name) => total + gzipSync(readFileSync(join(directory, name))).length, 0);
}
