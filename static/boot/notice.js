// Tells the visitor how the download goes, and what went wrong.

import { byId, parsed } from "./document.js";

/** @param {number} share Of the program, from 0 to 1. */
export async function showProgress(share) {
  await parsed;
  const percent = Math.floor(100 * share);
  byId("starting").hidden = false;
  byId("starting").classList.remove("troubled");
  byId("starting-bar").setAttribute("value", String(percent));
  byId("starting-label").textContent = share < 1 ? `The page is loading: ${String(percent)}%` : "The page is starting.";
  byId("starting-trouble").replaceChildren();
  document.querySelector("main")?.setAttribute("aria-busy", "true");
}

/**
 * @param {string} text
 * @param {HTMLElement[]} remedies
 */
export async function showTrouble(text, ...remedies) {
  await parsed;
  const alert = document.createElement("p");
  alert.setAttribute("role", "alert");
  alert.append(text, " ", ...remedies);
  byId("starting").hidden = false;
  byId("starting").classList.add("troubled");
  byId("starting-trouble").replaceChildren(alert);
  document.querySelector("main")?.setAttribute("aria-busy", "false");
}

/** @param {() => void} onclick */
export function retryButton(onclick) {
  return Object.assign(document.createElement("button"), { className: "primary", textContent: "Try again", onclick });
}
