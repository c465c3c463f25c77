// The service worker. It keeps one build whole, so that the page works offline after one visit.
// The build fills in the list of files. All but the page itself are named after their contents.

/** @type {string[]} */
const FILES = [];
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Copies of the page in other directories of this host have their own caches.
const PREFIX = `distinct-parts ${worker.registration.scope} `;
const CACHE = PREFIX + "BUILD";
// After this long, the stored page opens instead.
const PATIENCE_MILLISECONDS = 2000;

async function store() {
  const cache = await caches.open(CACHE);
  await cache.addAll([new Request("index.html", { cache: "no-cache" }), ...FILES]);
  await worker.skipWaiting();
}

async function forgetOlderBuilds() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * The host's whole answer. It rejects if the host fails or stalls.
 * @param {Request} request
 */
async function fetchInTime(request) {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), PATIENCE_MILLISECONDS);
  try {
    const response = await fetch(request, { cache: "no-cache", signal: patience.signal });
    if (response.status >= 500) throw new Error(`the server answered ${String(response.status)}`);
    // A host can stall after its headers too.
    await response.clone().arrayBuffer();
    return response;
  } finally {
    clearTimeout(timer);
  }
}

/**
 * The page comes from the network when it can, so that a new build shows at once.
 * @param {Request} request
 */
async function respond(request) {
  const cache = await caches.open(CACHE);
  const isPage = request.mode === "navigate";
  const stored = await cache.match(isPage ? "index.html" : request, { ignoreVary: true });
  if (!stored) return fetch(request);
  if (!isPage) return stored;
  try {
    return await fetchInTime(request);
  } catch {
    // Some hosts redirect this name, and a navigation refuses a response that was redirected.
    return new Response(stored.body, stored);
  }
}

worker.addEventListener("install", (event) => {
  event.waitUntil(store());
});
worker.addEventListener("activate", (event) => {
  event.waitUntil(forgetOlderBuilds());
});
worker.addEventListener("fetch", (event) => {
  const path = event.request.url.replace(worker.registration.scope, "").replace(/[?#].*/, "");
  if (["", "index.html", ...FILES].includes(path)) event.respondWith(respond(event.request));
});
