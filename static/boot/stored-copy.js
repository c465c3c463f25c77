// The page's side of the copy that static/offline.js stores.

import { BUILD } from "./build.js";
import { fileUrl } from "./files.js";

// A frame whose sandbox lacks allow-same-origin has no origin, and may not fetch the page's other files.
export const HAS_NO_ORIGIN = window.origin === "null";
// With no origin, even a look at the property throws.
const CAN_STORE = !HAS_NO_ORIGIN && "serviceWorker" in navigator;

export async function keepForOffline() {
  if (!CAN_STORE || !BUILD.serviceWorker) return;
  try {
    const registration = await navigator.serviceWorker.register(fileUrl(BUILD.serviceWorker));
    await registration.update();
    // In Chromium, a message to a worker that is being replaced can keep its successor waiting.
    if (registration.installing || registration.waiting) return;
    // Any page of this origin can clear the caches, and a service worker is installed only once.
    registration.active?.postMessage("mend");
  } catch {
    // The page works without a stored copy.
  }
}

/** The HTML of a stored build with another program, if there is one. A build's page is stored after its other files. */
export async function olderStoredPage() {
  if (!CAN_STORE || !BUILD.serviceWorker || !navigator.serviceWorker.controller) return undefined;
  const prefix = `distinct-parts ${fileUrl(".")} `;
  for (const cacheName of await caches.keys()) {
    if (!cacheName.startsWith(prefix)) continue;
    const stored = await caches.match("index.html", { cacheName, ignoreVary: true });
    const html = await stored?.text();
    if (html && !html.includes(BUILD.url)) return html;
  }
  return undefined;
}

/**
 * A reload would only fetch this page again. The address stays, and the service worker supplies the files.
 * @param {string} html
 */
export function replaceDocument(html) {
  document.open();
  document.write(html);
  document.close();
}
