// Packs the Coq files, so that the page can offer the very ones that are checked.

import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

const SOURCES = "tests/proof";
/** The earliest that the format allows. A fixed date lets the same files make the same archive. */
const DATE = new Date(1980, 0, 1);

export async function packProofFiles() {
  const { zipSync } = await import("fflate");
  const names = readdirSync(SOURCES).filter((name) => name.endsWith(".v"));
  /** @type {Record<string, Buffer>} */
  const files = {};
  for (const name of names.sort()) files[`distinct-parts-proof/${name}`] = readFileSync(join(SOURCES, name));
  return Buffer.from(zipSync(files, { mtime: DATE }));
}
