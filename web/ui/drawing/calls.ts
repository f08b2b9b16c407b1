import type { CallTable, NamedFile } from "../../engine/protocol.ts";

/** These run in the worker. */
export const drawingCalls = {
  reconstruct: ({ kumiki }, files: NamedFile[]) =>
    files.length === 1
      ? kumiki.reconstruct(files[0].bytes, { name: files[0].name })
      : kumiki.reconstruct(files),
} satisfies CallTable;
