import type { Reconstruction } from "kumiki";
import type { NamedFile } from "./protocol.ts";
import { WorkerLink } from "./worker-link.ts";

/** Works in a worker of its own, so that a cancel or a crash cannot touch the open model. */
export async function reconstruct(
  files: NamedFile[],
  signal?: AbortSignal,
): Promise<Reconstruction> {
  const link = new WorkerLink();
  try {
    return await link.call("reconstruct", files, signal);
  } finally {
    link.stop();
  }
}
