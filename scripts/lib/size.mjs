import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

/**
 * The most that a first visit fetches from `directory`, if the host compresses only text.
 * @param {string} directory
 */
export function firstLoadBytes(directory) {
  let total = 0;
  let largestSupplement = 0;
  for (const name of readdirSync(directory, { recursive: true, encoding: "utf8" })) {
    if (/(index\.html|\.js)$/.test(name)) total += gzipSync(readFileSync(join(directory, name))).length;
    if (/\.(bin|woff2|zip)$/.test(name)) total += readFileSync(join(directory, name)).length;
    if (name.endsWith(".part")) largestSupplement = Math.max(largestSupplement, statSync(join(directory, name)).size);
  }
  return total + largestSupplement;
}
