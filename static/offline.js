// The service worker. It keeps one build whole, so that the page works offline after one visit.
// The build fills in the list of files. All but the page itself are named after their contents.

/** @type {string[]} */
const FILES = [];
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Copies of the page in other directories of this host have their own caches.
const PREFIX = `distinct-parts ${worker.registration.scope} `;
const CACHE = PREFIX + "BUILD";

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
 * The page comes from the network when it can, so that a new build shows at once.
 * @param {Request} request
 */
async function respond(request) {
  const cache = await caches.open(CACHE);
  if (request.mode !== "navigate") return (await cache.match(request, { ignoreVary: true })) ?? fetch(request);
  try {
    return await fetch(request, { cache: "no-cache" });
  } catch (error) {
    const page = await cache.match("index.html", { ignoreVary: true });
    if (!page) throw error;
    // Some hosts redirect this name, and a navigation refuses a response that was redirected.
    return new Response(page.body, page);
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
