import type { CallTable } from "../engine/protocol.ts";

/** These run in the worker. */
export const fieldCalls = {} satisfies CallTable;
