import { once } from "node:events";
import { readFile, realpath } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { KumikiError } from "../api/index.js";
import { reasonOf } from "./files.js";
import { parse, UsageError, wholeNumber } from "./usage.js";

const loopback = "127.0.0.1";
const usualPort = 4620;

const mediaTypes = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".json", "application/json"],
  [".wasm", "application/wasm"],
  [".svg", "image/svg+xml"],
  [".png", "image/png"],
]);

/** The file that a request names. Throws unless it lies in `app`, with links followed. */
async function fileFor(app: string, url: string): Promise<string> {
  const path = decodeURIComponent(new URL(url, `http://${loopback}`).pathname);
  const file = await realpath(join(app, path, path.endsWith("/") ? "index.html" : ""));
  if (!file.startsWith(app + sep)) throw new Error("outside the app");
  return file;
}

async function answer(app: string, request: IncomingMessage, response: ServerResponse) {
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.writeHead(405, { allow: "GET, HEAD" }).end();
    return;
  }
  try {
    const file = await fileFor(app, request.url ?? "/");
    const body = await readFile(file);
    response.writeHead(200, {
      "content-type": mediaTypes.get(extname(file)) ?? "application/octet-stream",
      "content-length": body.length,
      "cache-control": "no-cache",
      "x-content-type-options": "nosniff",
    });
    response.end(body);
  } catch {
    response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
  }
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, loopback), "listening");
  } catch (error) {
    throw new KumikiError("port-unavailable", `cannot listen on port ${port}: ${reasonOf(error)}`);
  }
}

export async function serve(args: string[]): Promise<void> {
  const { values, positionals } = parse(args, { port: { type: "string" } });
  if (positionals.length > 0) throw new UsageError("serve takes no files; open them in the app");
  const chosen =
    values.port === undefined ? undefined : wholeNumber("--port", values.port, 0, 65535);
  const app = await realpath(new URL("../app", import.meta.url)).catch(() => {
    throw new KumikiError("unreadable-file", "the app is not built; run npm run build");
  });
  const server = createServer((request, response) => answer(app, request, response));
  if (chosen === undefined) await listen(server, usualPort).catch(() => listen(server, 0));
  else await listen(server, chosen);
  const { port } = server.address() as AddressInfo;
  console.log(`Kumiki is at http://${loopback}:${port}/ (Ctrl+C stops it)`);
}
