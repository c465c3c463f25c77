// Cuts the program up, so that a first visit can draw its own link while the other views are still on their way.
//
// The core is the module, with zeros in place of the code and constants that most links do not need. Patches put
// them back: a supplement those that one kind of link needs, and the rest all. static/boot/stages.js applies them.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { IS_FOR_DEVELOPMENT, TARGET, runTool } from "./tools.mjs";

/**
 * @typedef {[start: number, end: number]} Range
 * @typedef {{ all: number[], needed: [kind: string, fields: number[]][] }} LateFields From src/app/frame/for_build.rs.
 */

const LINKED = join(TARGET, "wasm32-unknown-unknown", IS_FOR_DEVELOPMENT ? "debug" : "page", "app.wasm");
/** It is cheaper to repeat this many bytes than to begin a new piece of a patch. */
const SHORT_GAP = 32;

/**
 * Four bytes for each.
 * @param {number[]} numbers
 */
function bytesOf(numbers) {
  const bytes = Buffer.alloc(4 * numbers.length);
  numbers.forEach((number, place) => bytes.writeUInt32LE(number, 4 * place));
  return bytes;
}

/**
 * @param {Buffer} wasm
 * @param {Range[]} holes
 */
function withHoles(wasm, holes) {
  const copy = Buffer.from(wasm);
  for (const [start, end] of holes) copy.fill(0, start, end);
  return copy;
}

/**
 * The bytes that more than half of the copies have. They compress better in the core than in many supplements.
 * @param {Buffer} wasm
 * @param {Buffer[]} copies
 */
function sharedByMost(wasm, copies) {
  const votes = new Uint8Array(wasm.length);
  for (const copy of copies) {
    for (let place = 0; place < copy.length; place++) votes[place] += Number(copy[place] !== 0);
  }
  return Buffer.from(wasm.map((byte, place) => (votes[place] > copies.length / 2 ? byte : 0)));
}

/**
 * @param {Buffer} core
 * @param {Buffer} wanted
 */
function rangesLacking(core, wanted) {
  /** @type {Range[]} */
  const ranges = [];
  for (let place = 0; place < core.length; place++) {
    if (core[place] !== 0 || wanted[place] === 0) continue;
    const last = ranges.at(-1);
    if (last && place - last[1] < SHORT_GAP) last[1] = place + 1;
    else ranges.push([place, place + 1]);
  }
  return ranges;
}

/**
 * For each piece: its distance from the last one, its length, and then its bytes.
 * @param {Buffer} core
 * @param {Buffer} wanted
 */
function patchOf(core, wanted) {
  const pieces = [];
  let lastEnd = 0;
  for (const [start, end] of rangesLacking(core, wanted)) {
    const joined = wanted.subarray(start, end).map((byte, place) => byte | core[start + place]);
    pieces.push(bytesOf([start - lastEnd, end - start]), joined);
    lastEnd = end;
  }
  return Buffer.concat(pieces);
}

/**
 * @param {string} path The finished module.
 * @param {number[][]} lists Each has the fields whose functions are left out.
 */
function findHoles(path, lists) {
  const output = runTool("stages", [LINKED, path], JSON.stringify(lists));
  /** @type {unknown} */
  const found = JSON.parse(output.toString());
  return /** @type {{ holes: Range[][], length: number, constantsEnd: number }} */ (found);
}

/**
 * A supplement begins with the number of fields that it still lacks, and their addresses.
 * @param {string} path The finished module.
 * @param {LateFields} lateFields
 */
export function stagesOf(path, { all, needed }) {
  const lacking = needed.map(([, fields]) => [...new Set(all)].filter((field) => !fields.includes(field)));
  const { holes, length, constantsEnd } = findHoles(path, lacking);
  const wasm = readFileSync(path).subarray(0, length);
  const firstStages = holes.map((ranges) => withHoles(wasm, ranges));
  const core = sharedByMost(wasm, firstStages);
  const supplements = needed.map(([kind], place) => {
    const header = bytesOf([lacking[place].length, ...lacking[place]]);
    return { kind, contents: Buffer.concat([header, patchOf(core, firstStages[place])]) };
  });
  return { wasm, core, rest: patchOf(core, wasm), supplements, constantsEnd };
}
