import type { CallTable } from "../engine/protocol.ts";
import { faceCalls } from "./faces/calls.ts";
import { profileCalls } from "./profile/calls.ts";

/** These run in the worker. */
export const sketchCalls = { ...faceCalls, ...profileCalls } satisfies CallTable;
