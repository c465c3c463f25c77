// This script runs in the head, so that the download begins before the body has come.

/** @type {Promise<unknown>} */
export const parsed = new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));

/**
 * An element of index.html.
 * @param {string} id
 */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
