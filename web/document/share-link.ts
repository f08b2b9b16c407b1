/**
 * A model in the fragment of an address: `#model=1.DATA&name=NAME`. The 1 is the version, and DATA
 * is the model file's text, deflated and in base64url.
 */

import type { ModelDocument } from "kumiki";

const VERSION = 1;

/** The most that a link may unpack to, in bytes. */
const MOST_BYTES = 64e6;

export interface SharedModel {
  name: string;
  /** The bytes of a model file, not yet checked. */
  bytes: ArrayBuffer;
}

/** The fragment, with its `#`, that opens a model in the app. */
export async function shareFragment(document: ModelDocument, name: string): Promise<string> {
  const text = new Blob([JSON.stringify(document)]).stream();
  const packed = await new Response(
    text.pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const binary = Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join("");
  const data = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#${new URLSearchParams({ model: `${VERSION}.${data}`, name })}`;
}

export function holdsModel(fragment: string): boolean {
  return new URLSearchParams(fragment.slice(1)).has("model");
}

export async function readFragment(fragment: string): Promise<SharedModel> {
  const fields = new URLSearchParams(fragment.slice(1));
  const [version, data = ""] = (fields.get("model") ?? "").split(".");
  if (Number(version) > VERSION) {
    throw new Error(
      `This link is of version ${Number(version)}, and needs a later release of Kumiki.`,
    );
  }
  try {
    const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = await unpack(Uint8Array.from(binary, (letter) => letter.charCodeAt(0)));
    return { name: fields.get("name") ?? "", bytes };
  } catch (error) {
    if (error instanceof RangeError) throw error;
    throw new Error("This link is damaged, perhaps cut short. Ask for it again, or for the file.");
  }
}

async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<ArrayBuffer> {
  const reader = new Blob([packed])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .getReader();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > MOST_BYTES) throw new RangeError(`This link holds over ${MOST_BYTES / 1e6} MB.`);
    parts.push(part.value);
  }
  return new Blob(parts).arrayBuffer();
}
