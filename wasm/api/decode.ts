import { KumikiError } from "./error.js";

/** JSON opens with an ASCII character, so its zero byte shows UTF-16 even with no byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}

function refuseAt(text: string, index: number): never {
  const line = text.slice(0, index).split("\n").length;
  const advice = "not UTF-8 or UTF-16 text; if it is a model file, save it as UTF-8";
  throw new KumikiError("invalid-encoding", `line ${line}: ${advice}`);
}

/** The text of a model file. A legacy code page is refused, since nothing says which one it is. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder(encoding).decode(bytes);
    refuseAt(text, text.indexOf("\ufffd"));
  }
  return text.includes("\0") ? refuseAt(text, text.indexOf("\0")) : text;
}

/** The content of a file. */
export type Bytes = Uint8Array | ArrayBuffer;
