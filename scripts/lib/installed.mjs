// Plain `trunk serve` does not install the npm packages. The build imports them late, so that this can say so first.

const NEEDED = ["esbuild-wasm", "fflate", "jsdom", "xz-decompress"];

/** @param {string} name */
function isInstalled(name) {
  try {
    return Boolean(import.meta.resolve(name));
  } catch {
    return false;
  }
}

export function exitUnlessInstalled() {
  const missing = NEEDED.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  console.error(`error: the page cannot be built without ${missing.join(", ")}. Run \`npm ci\`, then try again.`);
  process.exit(1);
}
