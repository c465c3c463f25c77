// Joins the modules of static/boot into one classic script. Inline, it runs before the body has come, needs no
// request of its own, and works in the single file.

/** @typedef {typeof import("../../static/boot/build.js").BUILD} Build */

const START_OF_BINDINGS = "let wasm_bindgen = (function(exports) {";

/**
 * Lets static/boot/instance.js move the page to another instance, for which wasm-bindgen has no public way.
 * @param {string} bindings
 */
function withInnerFunctions(bindings) {
  const expected = [
    START_OF_BINDINGS,
    "function __wbg_get_imports()",
    "function __wbg_finalize_init(instance, module)",
  ];
  const absent = expected.find((text) => !bindings.includes(text));
  if (absent) throw new Error(`wasm-bindgen no longer writes ${absent}`);
  const exposure = "Object.assign(exports, { imports: __wbg_get_imports, adopt: __wbg_finalize_init });";
  return bindings.replace(START_OF_BINDINGS, START_OF_BINDINGS + exposure);
}

/**
 * Supplies the module that static/boot/build.d.ts declares.
 * @param {Build} build
 * @param {string} bindings
 * @returns {import("esbuild-wasm").Plugin}
 */
function buildModule(build, bindings) {
  const contents = [
    `export const BUILD = ${JSON.stringify(build)};`,
    `export function makeBindings() {\n${withInnerFunctions(bindings)}\nreturn wasm_bindgen;\n}`,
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
