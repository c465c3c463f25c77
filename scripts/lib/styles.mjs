// Gathers the style sheets that lie beside the code, so that a new one need not be listed anywhere.

import { readFileSync, readdirSync } from "node:fs";
import { join, sep } from "node:path";

/**
 * The rules of every style sheet below `directory`, in order of path. Each is in the cascade layer of its top folder.
 * @param {string} directory
 */
export function stylesBelow(directory) {
  const paths = readdirSync(directory, { recursive: true, encoding: "utf8" });
  /** @param {string} path */
  const layered = (path) => `@layer ${path.split(sep)[0]} {\n${readFileSync(join(directory, path), "utf8")}}`;
  const sheets = paths.filter((path) => path.endsWith(".css")).sort();
  return sheets.map(layered).join("\n");
}

/**
 * The page, with the comments and spaces taken out of each of its style sheets.
 * @param {string} page
 */
export async function withMinifiedStyles(page) {
  const { transform } = await import("esbuild-wasm");
  let minified = page;
  for (const [rules] of page.matchAll(/(?<=<style[^>]*>).*?(?=<\/style>)/gs)) {
    const { code } = await transform(rules, { loader: "css", minifyWhitespace: true });
    minified = minified.replace(rules, () => code);
  }
  return minified;
}
