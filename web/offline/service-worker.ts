/** Keeps one build of the app in the browser's cache, so that it starts without its server. */

/** The build puts these in. The files' paths are relative to this script. */
declare const KUMIKI_BUILD: { version: string; files: string[] };

interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const scope = self as unknown as {
  clients: { claim(): Promise<void> };
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

/** How long the server has to answer for the page before the kept one is used, in ms. */
const PATIENCE = 3000;

const home = new URL(".", location.href).href;
const page = `${home}index.html`;
const addresses = new Set(KUMIKI_BUILD.files.map((file) => new URL(file, home).href));

/** Copies of the app under other paths of one site share the list of caches. */
const family = `kumiki ${home} `;
const cacheName = family + KUMIKI_BUILD.version;

const kept = (address: string) => caches.match(address, { cacheName, ignoreVary: true });

async function keepAll(): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.addAll(
    [...addresses].map(
      (address) => new Request(address, address === page ? { cache: "reload" } : {}),
    ),
  );
}

/** This runs once no tab uses an earlier build. */
async function takeOver(): Promise<void> {
  const earlier = (await caches.keys()).filter(
    (name) => name.startsWith(family) && name !== cacheName,
  );
  await Promise.all(earlier.map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/** The page comes from the server if it can, so a new release is seen at once. */
async function freshPage(request: Request): Promise<Response> {
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE));
  const asked = fetch(request);
  const answer = await Promise.race([asked.catch(() => undefined), late]);
  return answer && answer.status < 500 ? answer : ((await kept(page)) ?? asked);
}

scope.addEventListener("install", (event) => event.waitUntil(keepAll()));
scope.addEventListener("activate", (event) => event.waitUntil(takeOver()));
scope.addEventListener("fetch", (event) => {
  const { request } = event;
  const [address] = request.url.split(/[?#]/);
  if (request.method !== "GET") return;
  if (address === home || address === page) event.respondWith(freshPage(request));
  // The other files have a hash of their content in their names.
  else if (addresses.has(address))
    event.respondWith(kept(address).then((found) => found ?? fetch(request)));
});

export {};
