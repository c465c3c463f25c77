// Starts the page: checks the browser, gets the program, and runs it.

import { BUILD } from "./build.js";
import { parsed } from "./document.js";
import { downloadProgram } from "./download.js";
import { Refusal, fileUrl, findFiles } from "./files.js";
import { instanceOf } from "./instance.js";
import { retryButton, showProgress, showTrouble } from "./notice.js";
import { handOver, ownLink, showOpening } from "./opening.js";
import { unfoldForPrinting } from "./print-folds.js";
import { fetchProofFiles } from "./proof-files.js";
import { supplyOf } from "./stages.js";
import { HAS_NO_ORIGIN, keepForOffline, olderStoredPage, replaceDocument } from "./stored-copy.js";
import { supplementFor } from "./supplement.js";
import { followTheme } from "./theme.js";
import { putTopFirst } from "./top-first.js";
import { prepareWorkers } from "./workers.js";

// The smallest module that uses a SIMD type: one function signature that returns a v128.
const SIMD_PROBE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123]);
const IS_SINGLE_FILE = !BUILD.serviceWorker;
// Completing the program and filling the offline cache would slow the first plot.
const SETTLING_MILLISECONDS = 200;

/** From then on it is too late to fall back, and the notice of the download is gone. */
let hasStarted = false;

/** Once the page runs, a download has no progress to show. If it fails, the work that waits for it says so. */
function downloadQuietly() {
  const attempt = new AbortController();
  return downloadProgram({ signal: attempt.signal, cache: "reload", onProgress() {}, onStall: () => attempt.abort() });
}

/**
 * @param {import("./stages.js").Program} first
 * @param {import("./stages.js").Stages} rest
 */
async function run(first, rest) {
  const instance = instanceOf(first);
  const supply = supplyOf(instance, rest, downloadQuietly);
  /** @param {number} field */
  const lacksCodeOf = (field) => instance.program().lacking.has(field);
  Object.assign(window, { spawnWorker: workers.spawnerFor(supply), lacksCodeOf, fetchProofFiles });
  await parsed;
  const showRestSoon = putTopFirst(ownLink());
  await instance.start();
  await handOver();
  showRestSoon();
  await new Promise((resolve) => setTimeout(resolve, SETTLING_MILLISECONDS));
  // Any view that needs the rest will try again.
  await supply.complete().catch(() => undefined);
  await keepForOffline();
}

/**
 * Opens an older stored build if there is one, and otherwise offers another attempt.
 * @param {string} trouble
 * @param {AbortController} attempt
 */
async function fallBack(trouble, attempt) {
  await parsed;
  const older = await olderStoredPage().catch(() => undefined);
  if (attempt.signal.aborted || hasStarted) return;
  if (older) {
    attempt.abort();
    workers.dismiss();
    return replaceDocument(older);
  }
  const retry = retryButton(() => {
    attempt.abort();
    void load("reload");
  });
  await showTrouble(trouble, retry);
}

async function leaveSandbox() {
  if (!IS_SINGLE_FILE) return location.replace(fileUrl("distinct-parts.html") + location.search + location.hash);
  const link = { href: location.href, target: "_blank", textContent: "Open the full page" };
  const way = Object.assign(document.createElement("a"), link);
  await showTrouble("This page cannot run here: a sandbox or a security policy blocks its program.", way);
}

/** @param {RequestCache} cache */
async function load(cache) {
  const attempt = new AbortController();
  const stalled = "The download has stalled. Please check your connection. You can wait for it, or start it again.";
  try {
    const stages = downloadProgram({
      supplement: supplementFor(ownLink()),
      signal: attempt.signal,
      cache,
      onProgress: (share) => void (hasStarted || showProgress(share)),
      onStall: () => (hasStarted ? attempt.abort() : void fallBack(stalled, attempt)),
    });
    const { value: first } = await stages.next();
    if (!first || attempt.signal.aborted) return;
    hasStarted = true;
    await showProgress(1);
    await run(first, stages).catch(failToStart);
  } catch (error) {
    if (attempt.signal.aborted) return;
    if (cache !== "reload") await findFiles();
    // The visitor may have begun another attempt meanwhile.
    if (attempt.signal.aborted) return;
    if (HAS_NO_ORIGIN) return leaveSandbox();
    // The browser's own cache may hold a wrong answer.
    if (cache !== "reload") {
      attempt.abort();
      return load("reload");
    }
    const cause = error instanceof Refusal ? error.message : "Please check your connection.";
    await fallBack(`The page could not be loaded. ${cause}`, attempt);
  }
}

function failToStart() {
  if (HAS_NO_ORIGIN) return leaveSandbox();
  const retry = retryButton(() => location.reload());
  return showTrouble("The page was loaded, but it could not start.", retry);
}

const ADVICE = "A current Chrome, Edge, Firefox or Safari will run it, unless a security setting turns that off.";
if (typeof WebAssembly !== "object") {
  void showTrouble(`This page computes with WebAssembly, which this browser does not offer. ${ADVICE}`);
} else if (!WebAssembly.validate(SIMD_PROBE)) {
  void showTrouble(`This page needs WebAssembly with SIMD, which this browser does not offer. ${ADVICE}`);
} else {
  void load("default");
}

const workers = prepareWorkers();
followTheme();
unfoldForPrinting();
void showOpening();
