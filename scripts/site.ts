import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

/** Tests and benchmarks open the site under a sub-path, as a static host may serve it. */
const PREFIX = "/courses/physics/hbt/";

/** Serves a built site on a free loopback port. */
export async function serveSite(folder = "dist"): Promise<{ url: string; close(): void }> {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(PREFIX)) return void response.writeHead(404).end();
    request.url = request.url.slice(PREFIX.length - 1);
    files(request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${PREFIX}`,
    close: () => server.close().closeAllConnections(),
  };
}
