// Shows what the build drew in advance, until the program has drawn the same behind it.

import { byId, parsed } from "./document.js";
import { earlyInput, isPressed, planReplay, recordEarlyInput } from "./early-input.js";

/** A link with a long computation shows its controls after this long. */
const PATIENCE_MILLISECONDS = 700;
/** Yew cuts a long update into slices, and a timer of at most 4 ms starts each. */
const QUIET_MILLISECONDS = 10;
/** What mail, chat and QR services add to an address. */
const TRACKING_KEYS = /[?&](utm_\w+|\w*clid|igsh\w*|mc_\w+)=[^&#]*/g;
/** What Moodle adds to the address of an uploaded page. */
const MOODLES_KEY = /[?&]embed=1\b/;

/** The address from its `?` or `#` on, without what others have added to it. */
export function ownLink() {
  const isOnMoodle = location.pathname.includes("/pluginfile.php/");
  const query = isOnMoodle ? location.search.replace(MOODLES_KEY, "") : location.search;
  return (query + location.hash).replace(TRACKING_KEYS, "");
}

/** Which of the sketches in scripts/lib/prerender.mjs fits the address. In doubt, it is not the bare one. */
function kindOfLink() {
  const link = ownLink();
  if (link === "") return "bare";
  if (/\bembed=1/.test(link)) return "embedded";
  if (/\bpresent=1/.test(link)) return "presenting";
  return /\b(step|slides)=/.test(link) ? "lesson" : "view";
}

function drawSketch() {
  const opening = document.getElementById("opening");
  if (!opening) return;
  const notice = byId("starting");
  const kind = kindOfLink();
  const theme = document.documentElement.dataset.theme ?? "light";
  const sketch = /** @type {HTMLTemplateElement} */ (byId(`sketch-${kind}-${theme}`));
  opening.dataset.kind = kind;
  opening.replaceChildren(sketch.content.cloneNode(true));
  opening.querySelector("main")?.append(notice);
  opening.querySelector("main")?.setAttribute("aria-busy", String(!notice.classList.contains("troubled")));
}

export async function showOpening() {
  await parsed;
  drawSketch();
  // The sketch's links work without the program.
  addEventListener("hashchange", () => {
    earlyInput.clear();
    drawSketch();
  });
  recordEarlyInput(byId("opening"));
}

/** Once the program has drawn enough, shows its page in place of the sketch. It resolves then. */
export function handOver() {
  const opening = byId("opening");
  const app = byId("app");
  const finished = new AbortController();
  let isOverdue = false;
  let quiet = 0;

  function isReady() {
    const main = app.querySelector("main");
    if (!main || isPressed) return false;
    const isComplete = main.getAttribute("aria-busy") === "false";
    // The bare address would lose its picture for a moment, and gain nothing.
    return isComplete || earlyInput.size > 0 || (isOverdue && opening.dataset.kind !== "bare");
  }

  function swapIfReady() {
    if (finished.signal.aborted || !isReady()) return;
    finished.abort();
    observer.disconnect();
    const replay = planReplay(opening, app);
    opening.remove();
    replay();
  }

  function checkSoon() {
    clearTimeout(quiet);
    quiet = setTimeout(swapIfReady, QUIET_MILLISECONDS);
  }

  const observer = new MutationObserver(checkSoon);
  observer.observe(app, { subtree: true, childList: true, attributes: true });
  for (const kind of ["click", "input", "pointerup", "pointercancel", "hashchange"]) {
    addEventListener(kind, checkSoon, { signal: finished.signal });
  }
  setTimeout(() => {
    isOverdue = true;
    checkSoon();
  }, PATIENCE_MILLISECONDS);
  return new Promise((resolve) => finished.signal.addEventListener("abort", resolve));
}
