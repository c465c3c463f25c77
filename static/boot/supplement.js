// Chooses the code that a link needs beyond the program's core. A wrong choice costs only time: the page then waits
// for the whole program. So this need not read a link as carefully as the program does.

import { BUILD } from "./build.js";

/**
 * The keys of the slide that is on show. src/app/link/slides.rs has the format.
 * @param {URLSearchParams} keys
 */
function keysOfSlide(keys) {
  const [, , ...slides] = keys.get("slides")?.split(".") ?? [];
  try {
    const slide = slides[Number(keys.get("slide") ?? 1) - 1];
    const json = atob(slide.replaceAll("-", "+").replaceAll("_", "/"));
    const [, link = ""] = /^\["#?([^"]*)/.exec(json) ?? [];
    return new URLSearchParams(link);
  } catch {
    return keys;
  }
}

/**
 * By the names that src/app/frame/for_build.rs gives.
 * @param {string} link From its `?` or `#` on.
 */
function kindOf(link) {
  if (link === "") return "bare";
  const written = new URLSearchParams(link.replaceAll(/[?#]/g, "&"));
  // It has the pictures of many views.
  if (written.get("handout") === "1") return "handout";
  const keys = written.has("slides") && !written.has("view") ? keysOfSlide(written) : written;
  const step = keys.get("step");
  return (step ? `step=${step}` : `view=${keys.get("view") ?? ""}`).toLowerCase();
}

/** @param {string} link */
export const supplementFor = (link) => BUILD.supplements[kindOf(link)];
