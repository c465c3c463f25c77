// The program that runs the page. It may start on the first stage, and then moves to the whole while it is at rest.

import { BUILD, makeBindings } from "./build.js";

const PAGE_BYTES = 65_536;

/**
 * Gives `fresh` all the state of `old`. It keeps its own constants, since those of `old` have holes.
 * The stack lies below them, and is empty between events.
 * @param {import("./build.js").Exports} old
 * @param {import("./build.js").Exports} fresh
 */
function copyState(old, fresh) {
  fresh.memory.grow((old.memory.buffer.byteLength - fresh.memory.buffer.byteLength) / PAGE_BYTES);
  const variables = new Uint8Array(old.memory.buffer, BUILD.constantsEnd);
  new Uint8Array(fresh.memory.buffer).set(variables, BUILD.constantsEnd);

  const [oldObjects, freshObjects] = [old.__wbindgen_externrefs, fresh.__wbindgen_externrefs];
  freshObjects.grow(oldObjects.length - freshObjects.length);
  for (let slot = 0; slot < oldObjects.length; slot++) freshObjects.set(slot, oldObjects.get(slot));
}

/** @param {import("./stages.js").Program} first */
export function instanceOf(first) {
  const bindings = makeBindings();
  let running = first;
  /** @type {Promise<import("./build.js").Exports> | undefined} */
  let started;
  const start = () => (started ??= bindings({ module_or_path: first.module }));

  /** @param {import("./stages.js").Program} whole */
  async function moveTo(whole) {
    const old = await start();
    const instance = await WebAssembly.instantiate(whole.module, bindings.imports());
    const fresh = /** @type {import("./build.js").Exports} */ (instance.exports);
    copyState(old, fresh);
    // It has been started already.
    bindings.adopt({ exports: { ...fresh, __wbindgen_start() {} } }, whole.module);
    running = whole;
  }

  return { start, moveTo, program: () => running };
}

/** @typedef {ReturnType<typeof instanceOf>} Instance */
