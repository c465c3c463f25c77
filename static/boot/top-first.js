// Lets the top of an article be painted before the rest is laid out, by a class that static/css/starting.css knows.

import { byId } from "./document.js";

/** These lead into the middle of a page, which then needs all that lies above. */
const KEYS_OF_A_PLACE = /\b(jump|picture|show)=/;

/**
 * Call it before the program starts, and call the result once its page shows.
 * @param {string} link
 */
export function putTopFirst(link) {
  const app = byId("app");
  const showAll = () => app.classList.remove("top-first");
  // After a reload or Back, the browser returns to where the reader was.
  const [arrival] = /** @type {(PerformanceNavigationTiming | undefined)[]} */ (
    performance.getEntriesByType("navigation")
  );
  const startsAtTop = arrival?.type === "navigate" && !KEYS_OF_A_PLACE.test(link);
  app.classList.toggle("top-first", startsAtTop && !document.hidden);
  addEventListener("hashchange", showAll, { once: true });
  // A timer that is set just before a frame runs just after it.
  return () => requestAnimationFrame(() => setTimeout(showAll));
}
