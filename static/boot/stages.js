// Puts the program together from the two stages into which scripts/lib/stages.mjs has cut it.

import { BUILD } from "./build.js";

/**
 * The program as far as it has come. The page needs only the first stage, but most studies need the whole.
 * @typedef {{ module: WebAssembly.Module, isWhole: boolean }} Program
 * @typedef {AsyncGenerator<Program, void>} Stages
 */

/** @param {Uint8Array<ArrayBuffer>} module */
function compile(module) {
  // The fonts need wait no longer. One that came after the first layout would cause a second.
  for (const font of document.fonts) font.load().catch(() => undefined);
  return WebAssembly.compile(module);
}

/**
 * Writes each body of the patch to its place.
 * @param {Uint8Array} module
 * @param {Uint8Array} patch
 */
function applyPatch(module, patch) {
  const numbers = new DataView(patch.buffer, patch.byteOffset);
  for (let place = 0; place < patch.length;) {
    const target = numbers.getUint32(place, true);
    const length = numbers.getUint32(place + 4, true);
    const start = place + 8;
    place = start + length;
    module.set(patch.subarray(start, place), target);
  }
}

/**
 * @param {Uint8Array<ArrayBuffer>} bytes Both stages.
 * @returns {Promise<Program>}
 */
export async function wholeProgram(bytes) {
  const module = bytes.subarray(0, BUILD.moduleBytes);
  applyPatch(module, bytes.subarray(BUILD.moduleBytes));
  return { module: await compile(module), isWhole: true };
}

/**
 * Gives the first stage as soon as it has come, and then the whole.
 * @param {ReadableStream<Uint8Array>} stream
 * @returns {Stages}
 */
export async function* readStages(stream) {
  const reader = stream.getReader();
  const bytes = new Uint8Array(BUILD.moduleBytes + BUILD.patchBytes);
  let received = 0;
  /** @param {number} length */
  async function readUpTo(length) {
    while (received < length) {
      const { value, done } = await reader.read();
      if (done) throw new Error("the program was cut short");
      bytes.set(value, received);
      received += value.length;
    }
  }

  await readUpTo(BUILD.moduleBytes);
  yield { module: await compile(bytes.subarray(0, BUILD.moduleBytes)), isWhole: false };
  await readUpTo(bytes.length);
  // The checksum is at the very end.
  await reader.read();
  yield await wholeProgram(bytes);
}

/**
 * Holds the program, and completes it when asked. If that fails, the next request begins another download.
 * @param {Program} first
 * @param {Stages} rest
 * @param {() => Stages} downloadAgain
 */
export function supplyOf(first, rest, downloadAgain) {
  let newest = first;
  let source = rest;
  /** @type {Promise<void> | undefined} */
  let completion;

  async function readRest() {
    try {
      for await (const program of source) newest = program;
    } catch (error) {
      source = downloadAgain();
      completion = undefined;
      throw error;
    }
  }

  return { newest: () => newest, complete: () => (completion ??= readRest()) };
}

/** @typedef {ReturnType<typeof supplyOf>} Supply */
