// Sets the theme before the first paint.

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function chosenTheme() {
  try {
    return localStorage.getItem("distinct-parts.theme");
  } catch {
    // Storage is blocked, so the system's theme applies.
    return null;
  }
}

/** The style sheets look at this attribute alone. */
function applyTheme() {
  const chosen = chosenTheme();
  const system = systemIsDark.matches ? "dark" : "light";
  document.documentElement.dataset.theme = chosen === "light" || chosen === "dark" ? chosen : system;
}

export function followTheme() {
  applyTheme();
  systemIsDark.addEventListener("change", applyTheme);
}
