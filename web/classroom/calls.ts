import type { CallTable } from "../engine/protocol.ts";

/** These run in the worker. */
export const classroomCalls = {} satisfies CallTable;
