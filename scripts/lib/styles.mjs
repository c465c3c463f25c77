// Gathers the style sheets that lie beside the code, so that a new one need not be listed anywhere.

import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";

/**
 * The rules of every style.css at any depth of `directory`, in order of path.
 * @param {string} directory
 */
export function stylesBelow(directory) {
  const paths = readdirSync(directory, { recursive: true, encoding: "utf8" });
  const sheets = paths.filter((path) => basename(path) === "style.css").sort();
  return sheets.map((path) => readFileSync(join(directory, path), "utf8")).join("\n");
}
