import type { Drawing, Reconstruction, Sheet, SolveOptions } from "kumiki";
import type { NamedFile } from "../../engine/protocol.ts";

/** Which files to read. */
export interface Input {
  files: NamedFile[];
  page?: number;
}

export type Pages = Pick<Drawing, "page" | "pages" | "pictures">;

/** A drawing under one set of corrections, and what came of it: a report, or else a failure. */
export interface Study extends Pages {
  input: Input;
  options: SolveOptions;
  sheet: Sheet;
  /** It is replaced as further solutions are found. */
  report?: Reconstruction;
  failure?: { code: string; text: string };
  /** The search has given all that it will. */
  ended?: boolean;
  /** The address of a picture of each solution. */
  thumbnails: string[];
}

const VIEW_WORDS = [
  /front|elevation/i,
  /top|plan/i,
  /right|side/i,
  /left/i,
  /bottom/i,
  /back|rear/i,
];

export function titleOf({ files }: Input): string {
  return files.map(({ name }) => name).join(", ");
}

/** Dropped files come in no order. They go by the views that they name, or else by their names. */
export function inViewOrder(files: NamedFile[]): NamedFile[] {
  // A word that all the names share is the part's, as in "top-cover".
  const telling = (word: RegExp) => files.some(({ name }) => !word.test(name));
  const rank = ({ name }: NamedFile) =>
    VIEW_WORDS.findLastIndex((word) => word.test(name) && telling(word));
  return [...files].sort(
    (a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name, "en", { numeric: true }),
  );
}
