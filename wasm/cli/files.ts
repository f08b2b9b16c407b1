import { readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { getSystemErrorMap } from "node:util";
import { requireFileSize } from "../api/arguments.js";
import { aboutFile } from "../api/error.js";
import { formatOf, mediaTypes, stemOf } from "../api/exchange/formats.js";
import { type ExportFormat, type ExportOptions, KumikiError, type Model } from "../api/index.js";
import { UsageError } from "./usage.js";

export interface Output {
  path: string;
  bytes: Uint8Array;
  /** Files that belong beside it. */
  companions?: Output[];
  /** For the user, once it is written. */
  notes?: string[];
}

/** The system's own words for a failure, without the call and the path. */
export function reasonOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

export async function readInput(path: string): Promise<Uint8Array> {
  try {
    const { size } = await stat(path);
    aboutFile(path, () => requireFileSize(size));
    return await readFile(path);
  } catch (error) {
    if (error instanceof KumikiError) throw error;
    const folder = (error as NodeJS.ErrnoException).code === "EISDIR";
    const reason = folder ? "it is a folder" : reasonOf(error);
    throw new KumikiError("unreadable-file", `cannot read ${path}: ${reason}`);
  }
}

export function outputFormat(path: string): ExportFormat {
  const format = formatOf(path);
  if (format) return format;
  const formats = Object.keys(mediaTypes).map((extension) => `.${extension}`);
  throw new UsageError(`cannot write ${path}: the formats are ${formats.join(" ")}`);
}

export function printNotes(path: string, notes: string[]): void {
  for (const note of notes) console.error(`kumiki: ${path}: ${note}`);
}

/** The model in the format of `path`. */
export async function exportOutput(
  model: Model,
  path: string,
  options: ExportOptions = {},
): Promise<Output> {
  const file = await model.exportFile(outputFormat(path), { name: stemOf(path), ...options });
  const companions = file.companions.map(({ name, bytes }) => ({
    path: join(dirname(path), name),
    bytes,
  }));
  const notes = [...file.notes, ...companions.map((one) => `Its colours are in ${one.path}.`)];
  return { path, bytes: file.bytes, companions, notes };
}

/** Writes each file beside its place first, so that a failure leaves earlier files as they were. */
export async function writeOutputs(outputs: Output[]): Promise<void> {
  const drafts: { path: string; draft: string; target: string }[] = [];
  const refuse = (path: string, reason: string): never => {
    throw new KumikiError("unwritable-file", `cannot write ${path}: ${reason}`);
  };
  try {
    for (const { path, bytes } of outputs.flatMap((one) => [one, ...(one.companions ?? [])])) {
      const target = await realpath(path).catch(() => path);
      const earlier = await stat(target).catch(() => undefined);
      if (earlier && !earlier.isFile()) refuse(path, "it is a folder or a device");
      const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
      drafts.push({ path, draft, target });
      await writeFile(draft, bytes, { mode: earlier?.mode }).catch((error) =>
        refuse(path, reasonOf(error)),
      );
    }
    for (const { path, draft, target } of drafts) {
      await rename(draft, target).catch((error) => refuse(path, reasonOf(error)));
    }
    for (const { path, notes = [] } of outputs) printNotes(path, notes);
  } finally {
    await Promise.allSettled(drafts.map(({ draft }) => rm(draft)));
  }
}
