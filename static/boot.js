// Starts the page: checks the browser, loads the two programs, and makes workers on request.
// The build replaces each quoted file name here with a hashed name, or with the file itself.
(() => {
  "use strict";

  // The smallest module that uses a SIMD type: one function signature that returns a v128.
  const SIMD_PROBE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123]);

  const APP_SCRIPT = "app.js";
  const IS_SINGLE_FILE = APP_SCRIPT.startsWith("data:");
  // A frame whose sandbox lacks allow-same-origin has no origin, and may not fetch the page's other files.
  const HAS_NO_ORIGIN = window.origin === "null";

  // Filling the offline cache would slow the first plot.
  const SETTLING_MILLISECONDS = 400;

  /**
   * Runs in each worker, as text. The first message starts the program, which installs the listener for the rest.
   *
   * Chromium lets a terminated worker compute on for two seconds, and a busy worker hears no message. So it looks
   * at an address that the page revokes, its lifeline, whenever it reports progress.
   */
  function awaitProgram() {
    /** @param {string} url */
    function isReadable(url) {
      const request = new XMLHttpRequest();
      try {
        request.open("GET", url, false);
        request.send();
      } catch {
        return false;
      }
      return request.status === 200;
    }
    /** @param {MessageEvent<{ module: WebAssembly.Module, lifeline: string }>} message */
    onmessage = ({ data: { module, lifeline } }) => {
      const canTell = isReadable(lifeline);
      function stopIfDropped() {
        if (!canTell || isReadable(lifeline)) return;
        onerror = () => true;
        throw new Error("the page no longer wants this work");
      }
      Object.assign(self, { stopIfDropped });
      wasm_bindgen.initSync({ module });
    };
  }

  /** @type {Promise<void>} */
  const parsed = new Promise((resolve) => {
    document.addEventListener("DOMContentLoaded", () => {
      resolve();
    });
  });

  /**
   * @param {string} text
   * @param {boolean} failed
   */
  async function say(text, failed) {
    await parsed;
    const notice = document.getElementById("starting");
    if (!notice) return;
    notice.hidden = false;
    notice.textContent = text;
    if (failed) {
      notice.setAttribute("role", "alert");
      notice.parentElement?.setAttribute("aria-busy", "false");
    }
  }

  /** @param {string} url */
  async function get(url) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${String(response.status)}`);
    return response;
  }

  /**
   * Streaming needs the right media type, which not every host sends.
   * @param {string} url
   */
  async function compile(url) {
    const response = await get(url);
    return response.headers.get("content-type") === "application/wasm"
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer());
  }

  /** @type {Promise<[string, WebAssembly.Module]> | undefined} */
  let workerCode;

  /** Fetched and compiled once. An open page thus keeps its own build, whatever the server does later. */
  function loadWorkerCode() {
    const script = async () => {
      const text = await (await get("worker.js")).text();
      return URL.createObjectURL(new Blob([text, `\n(${String(awaitProgram)})();`], { type: "text/javascript" }));
    };
    workerCode ??= Promise.all([script(), compile("worker_bg.wasm")]);
    return workerCode;
  }

  async function startWorker() {
    const [url, module] = await loadWorkerCode();
    const worker = new Worker(url);
    const lifeline = URL.createObjectURL(new Blob(["wanted"]));
    worker.postMessage({ module, lifeline });
    return { worker, lifeline };
  }

  /** @type {ReturnType<typeof startWorker> | undefined} */
  let earlyWorker;

  /** @param {(message: unknown) => void} listener Gets each message, or a string that says what failed. */
  function spawnWorker(listener) {
    let stopped = false;
    /** @param {unknown} message */
    const tell = (message) => {
      if (!stopped) listener(message);
    };
    const started = (earlyWorker ?? startWorker())
      .then((running) => {
        const { worker } = running;
        worker.onmessage = ({ data }) => {
          tell(data);
        };
        worker.onerror = (event) => {
          event.preventDefault();
          tell(event.message || "it could not start");
        };
        return running;
      })
      .catch(() => {
        workerCode = undefined;
        tell("its code could not be loaded");
      });
    earlyWorker = undefined;
    return {
      /** @param {Uint8Array<ArrayBuffer>} bytes */
      post(bytes) {
        void started.then((running) => running?.worker.postMessage(bytes, [bytes.buffer]));
      },
      terminate() {
        stopped = true;
        void started.then((running) => {
          if (!running) return;
          URL.revokeObjectURL(running.lifeline);
          running.worker.terminate();
        });
      },
    };
  }

  async function start() {
    // The first worker starts while the page does. A failure is reported when it is needed.
    earlyWorker = startWorker();
    earlyWorker.catch(() => undefined);
    const script = Object.assign(document.createElement("script"), { src: APP_SCRIPT });
    const loaded = new Promise((resolve, reject) => Object.assign(script, { onload: resolve, onerror: reject }));
    document.head.append(script);
    const [module] = await Promise.all([compile("app_bg.wasm"), loaded, parsed]);
    Object.assign(window, { spawnWorker });
    await wasm_bindgen({ module_or_path: module });
  }

  /**
   * The single file has no use for this, and the build removes the name there.
   * @param {string} url
   */
  function keepForOffline(url) {
    // With no origin, even a look at the property throws.
    if (url && !HAS_NO_ORIGIN && "serviceWorker" in navigator)
      navigator.serviceWorker.register(url).catch(() => undefined);
  }

  async function recover() {
    if (!HAS_NO_ORIGIN) {
      await say("The page could not be loaded. Please check your connection, then reload.", true);
    } else if (!IS_SINGLE_FILE) {
      location.replace(`distinct-parts.html${location.search}${location.hash}`);
    } else {
      await say("This page cannot run here: a sandbox or a security policy blocks its program. ", true);
      const link = { href: location.href, target: "_blank", textContent: "Open the full page" };
      document.getElementById("starting")?.append(Object.assign(document.createElement("a"), link));
    }
  }

  function chosenTheme() {
    try {
      return localStorage.getItem("distinct-parts.theme");
    } catch {
      // Storage is blocked, so the system's theme applies.
      return null;
    }
  }

  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

  /** The style sheets look at this attribute alone. */
  function applyTheme() {
    const chosen = chosenTheme();
    const system = systemIsDark.matches ? "dark" : "light";
    document.documentElement.dataset.theme = chosen === "light" || chosen === "dark" ? chosen : system;
  }

  applyTheme();
  systemIsDark.addEventListener("change", applyTheme);

  const ADVICE = "A current Chrome, Edge, Firefox or Safari will run it, unless a security setting turns that off.";
  if (typeof WebAssembly !== "object") {
    void say(`This page computes with WebAssembly, which this browser does not offer. ${ADVICE}`, true);
  } else if (!WebAssembly.validate(SIMD_PROBE)) {
    void say(`This page needs WebAssembly with SIMD, which this browser does not offer. ${ADVICE}`, true);
  } else {
    void say("Loading…", false);
    start().then(() => setTimeout(keepForOffline, SETTLING_MILLISECONDS, "offline.js"), recover);
  }
})();
