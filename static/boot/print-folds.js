// Opens every fold for printing. A style sheet can do that only in the newest browsers.

export function unfoldForPrinting() {
  addEventListener("beforeprint", () => {
    const closed = document.querySelectorAll("details.fold:not([open])");
    for (const fold of closed) fold.setAttribute("open", "");
    addEventListener("afterprint", () => closed.forEach((fold) => fold.removeAttribute("open")), { once: true });
  });
}
