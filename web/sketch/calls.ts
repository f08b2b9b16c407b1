import type { CallTable } from "../engine/protocol.ts";

/** These run in the worker. */
export const sketchCalls = {} satisfies CallTable;
