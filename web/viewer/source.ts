import type { Source } from "./engine/protocol.ts";
import { Failure } from "./failure.ts";

/** The text of the element's `<script>` child, or else its own. Empty if there is none. */
export function inlineText(element: Element): string {
  const script = element.querySelector(":scope > script");
  const texts = [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE);
  return (script?.textContent ?? texts.map((node) => node.textContent).join("")).trim();
}

export function inlineSource(text: string, format?: string): Source {
  const name = format ? `inline model.${format}` : "inline model";
  return { name, bytes: new TextEncoder().encode(text) };
}

export function addressOf(text: string): URL | undefined {
  return URL.canParse(text, document.baseURI) ? new URL(text, document.baseURI) : undefined;
}

/** `format` stands in for the extension of an address that lacks the right one. */
export async function fetchSource(src: string, format: string | undefined, signal: AbortSignal) {
  const refuse = (why: string) => new Failure("unreadable-file", `${brief(src)}: ${why}`);
  const url = addressOf(src);
  if (!url) throw refuse("this is not an address");
  let response: Response;
  let bytes: Uint8Array;
  try {
    response = await fetch(url, { signal });
    bytes = new Uint8Array(await response.arrayBuffer());
  } catch {
    const foreign = url.origin !== location.origin;
    throw refuse(`it could not be fetched${foreign ? "; its server must allow CORS" : ""}`);
  }
  if (!response.ok) throw refuse(`the server answered ${response.status}`);
  if (/^\s*<(!doctype html|html)/i.test(new TextDecoder().decode(bytes.subarray(0, 200)))) {
    throw refuse("the server sent a web page in its place");
  }
  const name = fileName(url);
  return { name: format ? `${name}.${format}` : name, bytes } satisfies Source;
}

/** A file's name without its extensions. */
export function stemOf(name: string): string {
  return name.replace(/(\.kumiki)?\.\w+$/i, "");
}

function brief(src: string): string {
  return src.length > 120 ? `${src.slice(0, 120)}…` : src;
}

function fileName({ protocol, pathname }: URL): string {
  const last = protocol.startsWith("http") ? pathname.split("/").pop() : "";
  try {
    return decodeURIComponent(last || "model");
  } catch {
    return "model";
  }
}
