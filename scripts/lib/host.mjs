// A static file server on loopback, for scripts/serve, the tests and the benchmark.

import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";

/**
 * It answers a request in its own way, or calls `proceed`.
 * @callback Intercept
 * @param {import("node:http").IncomingMessage} request
 * @param {import("node:http").ServerResponse} response
 * @param {() => void} proceed
 * @returns {void}
 */

/**
 * Serves `directory` under `prefix`. Port 0 takes any that is free.
 * @param {string} directory
 * @param {{ port?: number, prefix?: string, intercept?: Intercept }} options
 */
export async function host(directory, { port = 0, prefix = "/", intercept } = {}) {
  const files = sirv(directory, { dev: true, etag: true });
  const server = createServer((request, response) => {
    if (request.url?.startsWith(prefix)) {
      request.url = request.url.slice(prefix.length - 1);
      const proceed = () => files(request, response);
      if (intercept) intercept(request, response, proceed);
      else proceed();
    } else {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${String(address.port)}${prefix}`,
    close() {
      server.close().closeAllConnections();
    },
  };
}
