/** Runs in the page. Whether its work is done, and all of it is drawn. */
export async function isSettled(): Promise<boolean> {
  let changes = 0;
  const observer = new MutationObserver(() => changes++);
  observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  // Yew cuts a long update into slices, and a timer of at most 4 ms starts each. Not every slice changes the page.
  for (let slice = 0; slice < 4; slice++) await new Promise((resolve) => setTimeout(resolve, 5));
  observer.disconnect();
  // A plot is drawn after its gauge has been measured, and a hidden one is not drawn.
  const undrawn = [...document.querySelectorAll(".gauge:last-child")].filter((gauge) => gauge.clientWidth > 0);
  // While the sketch stands in for the page, it comes first.
  const isDone = document.querySelector("main")?.getAttribute("aria-busy") === "false";
  return changes === 0 && undrawn.length === 0 && isDone && !document.querySelector(".top-first");
}
