// A static file server on loopback, for scripts/serve, the tests and the benchmark.

import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";

/**
 * Serves `directory` under `prefix`. Port 0 takes any that is free.
 * @param {string} directory
 * @param {{ port?: number, prefix?: string }} options
 */
export async function host(directory, { port = 0, prefix = "/" } = {}) {
  const files = sirv(directory, { dev: true, etag: true });
  const server = createServer((request, response) => {
    if (request.url?.startsWith(prefix)) {
      request.url = request.url.slice(prefix.length - 1);
      files(request, response);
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
