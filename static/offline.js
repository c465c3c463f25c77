// The service worker. It keeps one build, so that the page works offline after one visit.
// All files but the page itself are named after their contents.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Copies of the page in other directories of this host have their own caches.
const PREFIX = `distinct-parts ${worker.registration.scope} `;
const CACHE = PREFIX + BUILD.id;
// After this long, the stored page opens instead.
const PATIENCE_MILLISECONDS = 2000;
// After this long, the page is stored without an extra. A filter may hold a file back for ever.
const EXTRA_PATIENCE_MILLISECONDS = 8000;
// Some hosts drop the extension from a page's address.
const PAGE_NAMES = ["", "index", "index.html"];
const FILE_NAMES = [BUILD.program, ...BUILD.extras].map((file) => file.name);

/** @param {Request | string} request */
const findStored = (request) => caches.match(request, { cacheName: CACHE, ignoreVary: true });

/**
 * It rejects unless the host sends the very bytes that were built.
 * @param {StoredFile} file
 * @param {AbortSignal} [signal]
 */
async function fetchFile({ name, integrity }, signal) {
  try {
    return await fetch(name, { integrity, signal });
  } catch {
    // The browser's own cache may hold a wrong answer.
    return fetch(name, { integrity, signal, cache: "reload" });
  }
}

/** The program is stored decompressed, which saves each later visit that work. */
async function fetchProgram() {
  const response = await fetchFile(BUILD.program);
  if (!response.body) return response;
  const plain = new worker["xz-decompress"].XzReadableStream(response.body);
  return new Response(await new Response(plain).arrayBuffer(), { headers: { "x-decompressed": "yes" } });
}

/** Some hosts add to a page, so it is known by the id at its end, and not by its hash. */
async function fetchPage() {
  const response = await fetch("index.html", { cache: "no-cache" });
  const html = await response.clone().text();
  if (!response.ok || !html.includes(BUILD.id)) throw new Error("the host did not send this build's page");
  return response;
}

/**
 * @param {string} name
 * @param {() => Promise<Response>} download
 */
async function storeIfMissing(name, download) {
  if (await findStored(name)) return;
  const response = await download();
  const cache = await caches.open(CACHE);
  await cache.put(name, response);
}

/** @param {StoredFile} file */
async function tryToStoreExtra(file) {
  try {
    await storeIfMissing(file.name, () => fetchFile(file, AbortSignal.timeout(EXTRA_PATIENCE_MILLISECONDS)));
  } catch {
    // The next visit tries again.
  }
}

/** The page is stored last, so a cache that has it can run. */
async function store() {
  await Promise.all([storeIfMissing(BUILD.program.name, fetchProgram), ...BUILD.extras.map(tryToStoreExtra)]);
  await storeIfMissing("index.html", fetchPage);
}

async function forgetOlderBuilds() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * WebKit's request for a page may name the copy in its own cache, and the host would then answer with no page.
 * @param {Request} request
 */
function headersWithoutConditions(request) {
  const headers = new Headers(request.headers);
  headers.delete("if-none-match");
  headers.delete("if-modified-since");
  return headers;
}

/**
 * The host's whole answer. It rejects if the host fails or stalls.
 * @param {Request} request
 */
async function fetchInTime(request) {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), PATIENCE_MILLISECONDS);
  try {
    const headers = headersWithoutConditions(request);
    const response = await fetch(request, { headers, cache: "no-cache", signal: patience.signal });
    if (response.status >= 500) throw new Error(`the server answered ${String(response.status)}`);
    // A host can stall after its headers too.
    await response.clone().arrayBuffer();
    return response;
  } finally {
    clearTimeout(timer);
  }
}

/** Whether the host has been seen to answer with something other than the stored page. */
let hostHasChanged = false;

/**
 * The stored page, whose end is held back until the host has answered or failed. The browser reads the rest meanwhile.
 * If the host has something else, such as a new build, the page reloads before its program runs.
 * @param {Request} request
 * @param {Response} stored
 */
function storedWhileAsking(request, stored) {
  const hostsPage = fetchInTime(request).then((response) => response.text());
  const isCurrent = hostsPage.then((html) => html.includes(BUILD.id)).catch(() => true);
  /** @type {TransformStream<Uint8Array, Uint8Array>} */
  const ending = new TransformStream({
    async flush(page) {
      if (await isCurrent) return;
      hostHasChanged = true;
      page.enqueue(new TextEncoder().encode("<script>stop(); location.reload();</script>"));
    },
  });
  return new Response(stored.body?.pipeThrough(ending), stored);
}

/** @param {Request} request */
async function respond(request) {
  const isPage = request.mode === "navigate";
  const stored = await findStored(isPage ? "index.html" : request);
  if (!stored) return fetch(request);
  if (!isPage) return stored;
  if (!hostHasChanged) return storedWhileAsking(request, stored);
  try {
    return await fetchInTime(request);
  } catch {
    // Some hosts redirect this name, and a navigation refuses a response that was redirected.
    return new Response(stored.body, stored);
  }
}

worker.addEventListener("install", (event) => {
  event.waitUntil(store().then(() => worker.skipWaiting()));
});
// Each visit asks for this, once its program runs.
worker.addEventListener("message", (event) => {
  if (event.data === "mend") event.waitUntil(store());
});
worker.addEventListener("activate", (event) => {
  event.waitUntil(forgetOlderBuilds());
});
worker.addEventListener("fetch", (event) => {
  const path = event.request.url.replace(worker.registration.scope, "").replace(/[?#].*/, "");
  if (PAGE_NAMES.includes(path) || FILE_NAMES.includes(path)) event.respondWith(respond(event.request));
});
