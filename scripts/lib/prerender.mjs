// Runs the built program in jsdom, and keeps the top of the page that it draws. These sketches stand in for the page
// while a visitor's browser fetches that same program, so no text or markup has a second source.

import { setTimeout as sleep } from "node:timers/promises";
import { createContext, runInContext } from "node:vm";

/** A link of each kind whose frame differs. static/boot/opening.js chooses among them. */
const LINKS = {
  bare: "",
  view: "#view=convergence",
  lesson: "#step=build",
  presenting: "#present=1",
  embedded: "#embed=1",
};
const THEMES = ["light", "dark"];
const ADDRESS = "https://sketch.invalid/";
const PATIENCE_MILLISECONDS = 60_000;
const QUIET_MILLISECONDS = 20;
/** static/boot/early-input.js finds these again by their names. A link may do without, as it has its address. */
const NEEDS_NAME = "button, summary, input, select, textarea, [data-name]";

/** @typedef {{ module: WebAssembly.Module, bindings: string }} Program */

/**
 * @param {import("node:vm").Context} context
 * @param {Program} program
 */
function run(context, { module, bindings }) {
  Object.assign(context, {
    WebAssembly,
    TextDecoder,
    TextEncoder,
    queueMicrotask,
    lacksCodeOf: () => false,
    program: module,
  });
  runInContext(`${bindings}\nwasm_bindgen.initSync({ module: program });`, context);
}

/**
 * What src/app/frame/for_build.rs tells.
 * @param {Program} program
 */
export function factsOf(program) {
  const context = createContext();
  run(context, program);
  /** @type {(call: string) => unknown} */
  const ask = (call) => runInContext(`wasm_bindgen.${call}`, context);
  /** @type {unknown} */
  const lateFields = JSON.parse(String(ask("lateFields()")));
  return {
    palette: String(ask("paletteStyleSheet()")),
    lateFields: /** @type {import("./stages.mjs").LateFields} */ (lateFields),
  };
}

/**
 * As in static/boot/workers.js, but on this thread.
 * @param {Program} program
 * @param {(message: Uint8Array) => void} listener
 */
function spawnWorker(program, listener) {
  let isStopped = false;
  const scope = {
    Uint8Array,
    stopIfDropped() {},
    /** @type {(event: { data: Uint8Array }) => void} */
    onmessage() {},
    /** @param {Uint8Array} bytes */
    postMessage: (bytes) => setImmediate(() => isStopped || listener(bytes)),
  };
  run(createContext(scope), program);
  return {
    /** @param {Uint8Array} data */
    post: (data) => setImmediate(() => scope.onmessage({ data })),
    terminate: () => (isStopped = true),
  };
}

/**
 * Waits until the work is done, and all of it is drawn.
 * @param {Element} app
 */
async function settle(app) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  let before;
  while (before !== app.innerHTML || !app.querySelector("main[aria-busy=false]")) {
    if (Date.now() > deadline) throw new Error("the page did not finish drawing");
    before = app.innerHTML;
    await sleep(QUIET_MILLISECONDS);
  }
}

/**
 * Keeps the header, and the opening if there is one. The rest depends on the link or on the size of the screen.
 * @param {Element} app
 */
function cutToSketch(app) {
  if (app.querySelector("[role=alert]")) throw new Error(`the page shows an alert: ${app.textContent}`);
  for (const rest of app.querySelectorAll("main > :not(.welcome), footer")) rest.remove();
  for (const input of app.querySelectorAll("input")) input.setAttribute("value", input.value);
  if (app.innerHTML.includes(ADDRESS)) throw new Error("a sketch cannot know the page's address");
}

/**
 * Throws unless each control of the sketch has a name that no other element of the whole page has.
 * @param {Element} sketch
 * @param {Element} page
 */
export function checkNames(sketch, page) {
  const names = [...page.querySelectorAll("[data-name]")].map((element) => element.getAttribute("data-name"));
  for (const control of sketch.querySelectorAll(NEEDS_NAME)) {
    // A menu of the sketch cannot be opened.
    if (control.closest(".tool-menu .items")) continue;
    const name = control.getAttribute("data-name");
    if (!name) throw new Error(`a control of a sketch has no data-name: ${control.outerHTML}`);
    const isUnique = names.indexOf(name) === names.lastIndexOf(name);
    if (!isUnique) throw new Error(`the page has data-name="${name}" more than once`);
  }
}

/**
 * @param {typeof import("jsdom")} jsdom
 * @param {Program} program
 * @param {string} link
 * @param {string} theme
 */
async function draw({ JSDOM }, program, link, theme) {
  const html = `<!doctype html><html data-theme="${theme}"><div id="app"></div>`;
  const dom = new JSDOM(html, { url: ADDRESS + link, runScripts: "outside-only", pretendToBeVisual: true });
  const { window } = dom;
  // jsdom has no layout, so nothing ever matches or changes its size.
  Object.assign(window, {
    Uint8Array,
    matchMedia: () => Object.assign(new window.EventTarget(), { matches: false }),
    ResizeObserver: class {
      observe() {}
      disconnect() {}
    },
    spawnWorker: (/** @type {(message: Uint8Array) => void} */ listener) => spawnWorker(program, listener),
  });
  try {
    run(dom.getInternalVMContext(), program);
    const app = /** @type {Element} */ (window.document.getElementById("app"));
    await settle(app);
    const copy = /** @type {Element} */ (app.cloneNode(true));
    if (link === LINKS.bare && !copy.querySelector("main > .welcome")) throw new Error("the opening was not found");
    cutToSketch(copy);
    checkNames(copy, app);
    return { html: copy.innerHTML, title: window.document.title };
  } finally {
    window.close();
  }
}

/**
 * The markup and the title of each sketch, by a name such as `bare-light`.
 * @param {Program} program
 */
export async function prerender(program) {
  const jsdom = await import("jsdom");
  /** @type {Record<string, { html: string, title: string }>} */
  const sketches = {};
  for (const [kind, link] of Object.entries(LINKS)) {
    for (const theme of THEMES) {
      sketches[`${kind}-${theme}`] = await draw(jsdom, program, link, theme);
    }
  }
  return sketches;
}
