import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";

/** Like many hosts, these do not know the type of `.wasm`. */
const MEDIA_TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** Serves a folder under a sub-path. It notes what it sends, and hides what is `lost`. */
export async function serve(folder, headers = {}) {
  const path = "/some/sub%20path/";
  const site = { sent: new Map(), lost: new Set() };
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, site.address);
    const file = decodeURIComponent(pathname.slice(path.length)).replace(/(^|\/)$/, "$1index.html");
    const name = file.split("/").pop();
    try {
      assert.ok(pathname.startsWith(path) && !site.lost.has(name));
      const body = readFileSync(join(folder, file));
      const type = MEDIA_TYPES[extname(file)] ?? "application/octet-stream";
      response.writeHead(200, { "content-type": type, ...headers }).end(body);
      if (request.method === "GET") site.sent.set(name, body);
    } catch {
      response.writeHead(pathname === "/favicon.ico" ? 204 : 404, headers).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  site.close = () => server.close().closeAllConnections();
  site.address = `http://127.0.0.1:${server.address().port}${path}`;
  return site;
}
