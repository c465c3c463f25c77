// Makes workers for the page, from the program that it holds. An open page thus keeps its own build.

import { makeBindings } from "./build.js";

/**
 * Runs in each worker, as text, so it can use nothing else of this module. The first message starts the program,
 * which installs the listener for the rest.
 *
 * Chromium lets a terminated worker compute on for two seconds, and a busy worker hears no message. So it looks
 * at an address that the page revokes, its lifeline, whenever it reports progress.
 * @param {import("./build.js").Bindings} bindings
 */
function awaitProgram(bindings) {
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
    bindings.initSync({ module });
  };
}

/** @param {string} url */
function startWorker(url) {
  try {
    return new Worker(url);
  } catch {
    return undefined;
  }
}

/**
 * @param {Worker | undefined} worker
 * @param {WebAssembly.Module} module
 */
function equip(worker, module) {
  if (!worker) return undefined;
  const lifeline = URL.createObjectURL(new Blob(["wanted"]));
  worker.postMessage({ module, lifeline });
  return { worker, lifeline };
}

/**
 * What the program sees of a worker.
 * @param {ReturnType<typeof equip>} running
 * @param {(message: unknown) => void} listener Gets each message, or a string that says what failed.
 */
function portOf(running, listener) {
  let isStopped = false;
  /** @param {unknown} message */
  const tell = (message) => {
    if (!isStopped) listener(message);
  };
  if (running) {
    running.worker.onmessage = ({ data }) => tell(data);
    running.worker.onerror = (event) => {
      event.preventDefault();
      tell(event.message || "it could not start");
    };
  } else {
    // The program cannot listen while it is asking.
    setTimeout(tell, 0, "it could not start");
  }
  return {
    /** @param {Uint8Array<ArrayBuffer>} bytes */
    post(bytes) {
      running?.worker.postMessage(bytes, [bytes.buffer]);
    },
    terminate() {
      isStopped = true;
      if (!running) return;
      URL.revokeObjectURL(running.lifeline);
      running.worker.terminate();
    },
  };
}

/** A worker cannot start while this thread is busy, so the first one starts before the program has come. */
export function prepareWorkers() {
  const script = `const bindings = (${String(makeBindings)})();\n(${String(awaitProgram)})(bindings);`;
  const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  let first = startWorker(url);
  // If it fails before it is needed, another takes its place.
  first?.addEventListener("error", () => (first = undefined));
  return {
    /** @param {WebAssembly.Module} module */
    spawnerFor(module) {
      const equipped = equip(first, module);
      return (/** @type {(message: unknown) => void} */ listener) => {
        const running = first ? equipped : equip(startWorker(url), module);
        first = undefined;
        return portOf(running, listener);
      };
    },
    dismiss: () => first?.terminate(),
  };
}
