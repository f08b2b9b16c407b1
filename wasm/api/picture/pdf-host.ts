/**
 * Shields the host while pdf.js loads. Left alone, it would print to Node's standard output, take
 * over the port of the worker that it finds itself in, and displace a page's own copy of pdf.js.
 */

const host = globalThis as Record<string, unknown>;
const before = ["window", "pdfjsLib", "pdfjsWorker"].map((name) => ({ name, value: host[name] }));
const { log } = console;

console.log = () => {};
if (host.window === undefined) host.window = {};

// Node 20 lacks this.
(Promise as { withResolvers?: unknown }).withResolvers ??= () => {
  const settlers = {};
  const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return { promise, ...settlers };
};

export function restoreHost(): void {
  console.log = log;
  for (const { name, value } of before) {
    if (value === undefined) delete host[name];
    else if (host[name] !== value) host[name] = value;
  }
}
