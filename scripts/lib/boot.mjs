// Joins the modules of static/boot into one classic script. Inline, it runs before the body has come, needs no
// request of its own, and works in the single file.

/** @typedef {typeof import("../../static/boot/build.js").BUILD} Build */

/**
 * Supplies the module that static/boot/build.d.ts declares.
 * @param {Build} build
 * @param {string} bindings
 * @returns {import("esbuild-wasm").Plugin}
 */
function buildModule(build, bindings) {
  const contents = [
    `export const BUILD = ${JSON.stringify(build)};`,
    `export function makeBindings() {\n${bindings}\nreturn wasm_bindgen;\n}`,
  ].join("\n");
  return {
    name: "build",
    setup(bundler) {
      bundler.onResolve({ filter: /^\.\/build\.js$/ }, () => ({ path: "build.js", namespace: "generated" }));
      bundler.onLoad({ filter: /./, namespace: "generated" }, () => ({ contents }));
    },
  };
}

/**
 * @param {Build} build
 * @param {string} bindings The script that wasm-bindgen wrote.
 */
export async function bootScript(build, bindings) {
  const esbuild = await import("esbuild-wasm");
  const { outputFiles } = await esbuild.build({
    entryPoints: ["static/boot/start.js"],
    bundle: true,
    format: "iife",
    // Older syntax would need helpers, which are missing where workers.js runs a function's text.
    target: "esnext",
    plugins: [buildModule(build, bindings)],
    minifyWhitespace: true,
    minifySyntax: true,
    write: false,
  });
  return outputFiles[0].text;
}
