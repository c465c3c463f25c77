// Makes workers for the page, from the program that it holds. An open page thus keeps its own build.

import { makeBindings } from "./build.js";

/**
 * Runs in each worker, as text, so it can use nothing else of this module. A message with a module starts that program,
 * which installs the listener for tasks.
 *
 * Chromium lets a terminated worker compute on for two seconds, and a busy worker hears no message. So it looks
 * at an address that the page revokes, its lifeline, whenever it reports progress.
 * @param {typeof makeBindings} newBindings
 */
function awaitProgram(newBindings) {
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
  /** @param {MessageEvent<Uint8Array | { module: WebAssembly.Module, lifeline: string }>} message */
  function start(message) {
    if (message.data instanceof Uint8Array) return;
    // The first stage of the program may be listening too.
    message.stopImmediatePropagation();
    const { module, lifeline } = message.data;
    const canTell = isReadable(lifeline);
    function stopIfDropped() {
      if (!canTell || isReadable(lifeline)) return;
      onerror = () => true;
      throw new Error("the page no longer wants this work");
    }
    const bindings = newBindings();
    Object.assign(self, { stopIfDropped, bindings });
    bindings.initSync({ module });
  }
  addEventListener("message", start);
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
 * What the program sees of a worker.
 * @param {Worker | undefined} worker
 * @param {import("./stages.js").Supply} supply
 * @param {(message: unknown) => void} listener Gets each message, or a string that says what failed.
 */
function portOf(worker, supply, listener) {
  const lifeline = URL.createObjectURL(new Blob(["wanted"]));
  /** @type {import("./stages.js").Program | undefined} */
  let given;
  let isStopped = false;
  /** @param {unknown} message */
  const tell = (message) => {
    if (!isStopped) listener(message);
  };
  if (worker) {
    worker.onmessage = ({ data }) => tell(data);
    worker.onerror = (event) => {
      event.preventDefault();
      tell(event.message || "it could not start");
    };
  } else {
    // The program cannot listen while it is asking.
    setTimeout(tell, 0, "it could not start");
  }

  /** @param {Uint8Array<ArrayBuffer>} task */
  function post(task) {
    if (given !== supply.newest()) {
      given = supply.newest();
      worker?.postMessage({ module: given.module, lifeline });
    }
    worker?.postMessage(task, [task.buffer]);
  }

  return {
    post,
    /** @param {Uint8Array<ArrayBuffer>} task */
    postOnceWhole(task) {
      const fail = () => tell("its program could not be loaded. Please check your connection");
      supply.complete().then(() => post(task), fail);
    },
    terminate() {
      isStopped = true;
      URL.revokeObjectURL(lifeline);
      worker?.terminate();
    },
  };
}

/** A worker cannot start while this thread is busy, so the first two start before the program has come. */
export function prepareWorkers() {
  const script = `(${String(awaitProgram)})(${String(makeBindings)});`;
  const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const ready = new Set([startWorker(url), startWorker(url)]);
  // If one fails before it is needed, another takes its place.
  for (const worker of ready) worker?.addEventListener("error", () => ready.delete(worker));
  return {
    /** @param {import("./stages.js").Supply} supply */
    spawnerFor(supply) {
      return (/** @type {(message: unknown) => void} */ listener) => {
        const [first] = ready;
        ready.delete(first);
        return portOf(first ?? startWorker(url), supply, listener);
      };
    },
    dismiss: () => ready.forEach((worker) => worker?.terminate()),
  };
}
