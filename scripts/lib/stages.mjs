// Cuts the program in two, so that a first visit can draw the page while most studies are still on their way.
//
// The first stage is the module, with a trap in place of each function that only those studies can reach. The second
// is a patch with the bodies of those functions, which static/boot/stages.js writes back.

/**
 * @typedef {{ start: number, end: number }} Range
 * @typedef {{ early: number[], late: number[] }} Entries Places in the module's table, from src/app/frame/for_build.rs.
 */

const HEADER_BYTES = 8;
const CODE_SECTION = 10;
const END = 0x0b;

/**
 * Where each function's body lies in the module.
 * @param {Buffer} wasm
 * @returns {Range[]}
 */
function bodiesOf(wasm) {
  let place = HEADER_BYTES;
  // Seven bits to a byte, the lowest first.
  function readNumber() {
    let number = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = wasm[place++];
      number |= (byte & 0x7f) << shift;
      if (byte < 0x80) return number;
    }
  }
  function skipSized() {
    const size = readNumber();
    const start = place;
    place += size;
    return { start, end: place };
  }
  while (wasm[place++] !== CODE_SECTION) skipSized();
  readNumber();
  return Array.from({ length: readNumber() }, skipSized);
}

/**
 * The functions that can be reached only through the late entries, each by its place among the bodies.
 * @param {Buffer} wasm
 * @param {Entries} entries
 */
async function lateFunctions(wasm, entries) {
  const { default: binaryen } = await import("binaryen");
  const module = binaryen.readBinary(wasm);
  module.setFeatures(binaryen.Features.All);
  const functions = Array.from({ length: module.getNumFunctions() }, (_, index) => module.getFunctionByIndex(index));
  const infos = functions.map((func) => binaryen.getFunctionInfo(func));
  const names = infos.filter((info) => info.body).map((info) => info.name);
  const table = binaryen.getElementSegmentInfo(module.getElementSegmentByIndex(0)).data;
  // The table's place 0 is empty.
  const [early, late] = [entries.early, entries.late].map((places) => places.map((place) => table[place - 1]));

  // The optimiser merges equal functions, so two studies may share an entry.
  const cut = late.filter((name) => !early.includes(name));
  for (const { name, params, results } of infos.filter((info) => cut.includes(info.name))) {
    module.removeFunction(name);
    module.addFunction(name, params, results, [], module.unreachable());
  }
  module.runPasses(["remove-unused-module-elements"]);
  const lost = [...names.keys()].filter((place) => cut.includes(names[place]) || !module.getFunction(names[place]));
  module.dispose();
  return lost;
}

/**
 * For each body: its place in the module and its length, in four bytes each, and then the body.
 * @param {Buffer} wasm
 * @param {Range[]} bodies
 */
function patchOf(wasm, bodies) {
  const pieces = bodies.flatMap(({ start, end }) => {
    const header = Buffer.alloc(8);
    header.writeUInt32LE(start, 0);
    header.writeUInt32LE(end - start, 4);
    return [header, wasm.subarray(start, end)];
  });
  return Buffer.concat(pieces);
}

/**
 * @param {Buffer} wasm
 * @param {Entries} entries
 */
export async function stagesOf(wasm, entries) {
  const bodies = bodiesOf(wasm);
  const lateBodies = (await lateFunctions(wasm, entries)).map((place) => bodies[place]);
  const first = Buffer.from(wasm);
  for (const { start, end } of lateBodies) {
    // A zero declares no locals, and each further zero is the instruction that traps.
    first.fill(0, start, end);
    first[end - 1] = END;
  }
  return { first, patch: patchOf(wasm, lateBodies) };
}
