// Compresses the program with xz, which makes it a quarter smaller than gzip does.

import { readFileSync } from "node:fs";
import { IS_FOR_DEVELOPMENT, runTool } from "./tools.mjs";

/** A build for development is large, and travels no distance. */
const PRESET = IS_FOR_DEVELOPMENT ? 0 : 6;

/** @param {Buffer} bytes */
export const compress = (bytes) => runTool("xz", [String(PRESET)], bytes);

/** The script that lets a browser read them. The package names its licences, but does not hold their text. */
export function decoderWithLicence() {
  const licence = readFileSync("scripts/xz/decoder-licence.txt", "utf8");
  const path = new URL(import.meta.resolve("xz-decompress/dist/package/xz-decompress.min.js"));
  return `/*!\n${licence}*/\n${readFileSync(path, "utf8")}`;
}
