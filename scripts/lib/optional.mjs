// Plain `trunk serve` may run without the npm packages.

/**
 * Warns if the package is missing.
 * @param {string} name
 * @param {string} loss What goes wrong without it.
 */
export function isInstalled(name, loss) {
  try {
    return Boolean(import.meta.resolve(name));
  } catch {
    console.warn(`${loss}, because ${name} is missing. \`npm ci\` installs it.`);
    return false;
  }
}
