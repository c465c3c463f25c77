// Makes one file of the program and its JavaScript bindings, so that they cannot come from different builds.

/**
 * LEB128, in which WebAssembly writes lengths.
 * @param {number} number
 * @returns {number[]}
 */
const leb128 = (number) => (number < 128 ? [number] : [128 + (number % 128), ...leb128(number >> 7)]);

/** @param {Buffer} bytes */
const withLength = (bytes) => Buffer.concat([Buffer.from(leb128(bytes.length)), bytes]);

const CUSTOM_SECTION = 0;

/**
 * static/boot/download.js reads the section.
 * @param {Buffer} wasm
 * @param {string} bindings
 */
export function withBindings(wasm, bindings) {
  const section = Buffer.concat([withLength(Buffer.from("bindings")), Buffer.from(bindings)]);
  return Buffer.concat([wasm, Buffer.of(CUSTOM_SECTION), withLength(section)]);
}
