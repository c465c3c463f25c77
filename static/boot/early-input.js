// Keeps what the visitor does to the sketch, and does it again on the real page.

import { byId } from "./document.js";

const BUTTONS = "button, summary";
const FIELDS = "input, select, textarea";
const NAMED = "[data-name], a[href]";

/**
 * The controls that were used, in order. Each counts once, since people tap again when nothing happens.
 * @type {Set<HTMLElement>}
 */
export const earlyInput = new Set();

/** A control that is replaced under a finger would lose its tap. */
export let isPressed = false;

/** @param {HTMLElement} opening */
export function recordEarlyInput(opening) {
  /**
   * @param {Event} event
   * @param {string} selector
   */
  function record({ target }, selector) {
    const control = target instanceof Element ? target.closest(selector) : null;
    if (!(control instanceof HTMLElement) || byId("starting").contains(control) || !control.isConnected) return;
    earlyInput.add(control);
    opening.dataset.awaited = "";
  }
  opening.addEventListener("click", (event) => record(event, BUTTONS));
  opening.addEventListener("input", (event) => record(event, FIELDS));
  // A context menu can swallow the release of any other button.
  opening.addEventListener("pointerdown", ({ button }) => (isPressed = button === 0));
  for (const kind of ["pointerup", "pointercancel", "contextmenu"]) addEventListener(kind, () => (isPressed = false));
}

/**
 * A label may depend on the link, which a sketch cannot know. scripts/lib/prerender.mjs sees to it that each button
 * and field has a name of its own.
 * @param {Element} control
 */
const nameOf = (control) => control.getAttribute("data-name") ?? control.getAttribute("href");

/**
 * The real control that a control of the sketch stands for.
 * @param {Element} control
 * @param {HTMLElement} opening
 * @param {HTMLElement} app
 */
function twinOf(control, opening, app) {
  const name = nameOf(control);
  /** @param {HTMLElement} root */
  const namesakes = (root) => [...root.querySelectorAll(NAMED)].filter((other) => nameOf(other) === name);
  // Several links may have one address.
  const twin = namesakes(app)[namesakes(opening).indexOf(control)];
  return twin instanceof HTMLElement ? twin : undefined;
}

/**
 * @param {HTMLElement} control
 * @param {HTMLElement} twin
 */
function repeatOn(control, twin) {
  if (!control.matches(FIELDS)) return twin.click();
  Object.assign(twin, { value: /** @type {HTMLInputElement} */ (control).value });
  for (const kind of ["input", "change"]) twin.dispatchEvent(new Event(kind, { bubbles: true }));
}

/**
 * Call this while the sketch is there, and its result once the real page shows.
 * @param {HTMLElement} opening
 * @param {HTMLElement} app
 */
export function planReplay(opening, app) {
  const focused = document.activeElement;
  const toFocus = focused && opening.contains(focused) ? twinOf(focused, opening, app) : undefined;
  const pairs = [...earlyInput].map((control) => ({ control, twin: twinOf(control, opening, app) }));
  return () => {
    toFocus?.focus({ preventScroll: true });
    for (const { control, twin } of pairs) if (twin) repeatOn(control, twin);
  };
}
