// Puts the program together from the pieces into which scripts/lib/stages.mjs has cut it.

import { BUILD } from "./build.js";

/**
 * The program as far as it has come. Its first stage is the core, with the supplement for one link.
 * @typedef {object} Program
 * @property {WebAssembly.Module} module
 * @property {Set<number>} lacking The addresses of the fields whose functions it does not have.
 */

/** @typedef {AsyncGenerator<Program, void>} Stages */

/** @param {Uint8Array<ArrayBuffer>} module */
function compile(module) {
  // The fonts need wait no longer. One that came after the first layout would cause a second.
  for (const font of document.fonts) font.load().catch(() => undefined);
  return WebAssembly.compile(module);
}

/**
 * The numbers of a patch have four bytes each.
 * @param {Uint8Array} bytes
 * @param {number} place
 */
const numberAt = (bytes, place) => new DataView(bytes.buffer, bytes.byteOffset).getUint32(place, true);

/**
 * Writes each piece of the patch to its place.
 * @param {Uint8Array} module
 * @param {Uint8Array} patch
 */
function applyPatch(module, patch) {
  let target = 0;
  for (let place = 0; place < patch.length;) {
    target += numberAt(patch, place);
    const length = numberAt(patch, place + 4);
    const start = place + 8;
    place = start + length;
    module.set(patch.subarray(start, place), target);
    target += length;
  }
}

/**
 * @param {Uint8Array<ArrayBuffer>} core
 * @param {Uint8Array} supplement
 * @returns {Promise<Program>}
 */
async function firstStage(core, supplement) {
  const count = numberAt(supplement, 0);
  const lacking = Array.from({ length: count }, (_, place) => numberAt(supplement, 4 + 4 * place));
  applyPatch(core, supplement.subarray(4 + 4 * count));
  return { module: await compile(core), lacking: new Set(lacking) };
}

/**
 * @param {Uint8Array<ArrayBuffer>} bytes The core, and then the rest.
 * @returns {Promise<Program>}
 */
export async function wholeProgram(bytes) {
  const module = bytes.subarray(0, BUILD.moduleBytes);
  applyPatch(module, bytes.subarray(BUILD.moduleBytes));
  return { module: await compile(module), lacking: new Set() };
}

/**
 * Gives the first stage as soon as it has come, and then the whole.
 * @param {ReadableStream<Uint8Array>} stream
 * @param {Uint8Array} [supplement] Without one, there is no first stage.
 * @returns {Stages}
 */
export async function* readStages(stream, supplement) {
  const reader = stream.getReader();
  const bytes = new Uint8Array(BUILD.moduleBytes + BUILD.restBytes);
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
  if (supplement) yield await firstStage(bytes.subarray(0, BUILD.moduleBytes), supplement);
  await readUpTo(bytes.length);
  // The checksum is at the very end.
  await reader.read();
  yield await wholeProgram(bytes);
}

/**
 * Completes the page's program when asked. If that fails, the next request begins another download.
 * @param {import("./instance.js").Instance} instance
 * @param {Stages} rest
 * @param {() => Stages} downloadAgain
 */
export function supplyOf(instance, rest, downloadAgain) {
  let source = rest;
  /** @type {Promise<void> | undefined} */
  let completion;

  async function readRest() {
    try {
      for await (const whole of source) await instance.moveTo(whole);
    } catch (error) {
      source = downloadAgain();
      completion = undefined;
      throw error;
    }
  }

  return { newest: instance.program, complete: () => (completion ??= readRest()) };
}

/** @typedef {ReturnType<typeof supplyOf>} Supply */
