import { checkedBytes, checkedText, refuse } from "../arguments.js";
import type { Bytes } from "../decode.js";
import { aboutFile, KumikiError } from "../error.js";
import { extensionOf, formatOf, importExtensions, millimetresPer } from "./formats.js";
import { unpack3mf } from "./package.js";
import type { ImportOptions } from "./types.js";

export interface ForeignFile {
  format: string;
  /** The file itself has the name "", and its materials "mtl". A package has its own parts. */
  parts: [name: string, bytes: Uint8Array][];
  /** In millimetres. */
  unit?: number;
}

function checkContent(bytes: Uint8Array): void {
  if (bytes.length === 0) throw new KumikiError("bad-file", "the file is empty");
  const start = new TextDecoder().decode(bytes.subarray(0, 64));
  if (start.startsWith("version https://git-lfs")) {
    throw new KumikiError("unsupported-format", "it is a Git LFS pointer; fetch the file itself");
  }
  if (/^\s*<(!doctype )?html/i.test(start)) {
    throw new KumikiError("unsupported-format", "it is a web page; download the file itself");
  }
}

async function partsOf(
  bytes: Uint8Array,
  { name, materials }: ImportOptions,
): Promise<ForeignFile["parts"]> {
  if (!importExtensions.includes(extensionOf(name))) {
    const known = importExtensions.map((extension) => `.${extension}`).join(" ");
    throw new KumikiError("unsupported-format", `the formats that can be imported are ${known}`);
  }
  checkContent(bytes);
  if (formatOf(name) === "3mf") return unpack3mf(bytes);
  return [
    ["", bytes],
    ["mtl", materials ? checkedBytes("materials", materials) : new Uint8Array()],
  ];
}

/** Checks and unpacks a file, and hands it to `read`. Refusals quote its name. */
export async function readFile<Result>(
  file: Bytes,
  options: ImportOptions,
  read: (file: ForeignFile) => Result,
): Promise<Result> {
  const name = checkedText("the file's name", options?.name);
  const bytes = checkedBytes("the file", file);
  const { unit } = options;
  if (unit !== undefined && !Object.hasOwn(millimetresPer, unit)) {
    refuse("unit", `one of ${Object.keys(millimetresPer).join(", ")}`, unit);
  }
  const parts = await partsOf(bytes, options).catch((error) =>
    aboutFile(name, () => {
      throw error;
    }),
  );
  return aboutFile(name, () =>
    read({ format: formatOf(name) ?? "", parts, unit: unit && millimetresPer[unit] }),
  );
}
