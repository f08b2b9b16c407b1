import type { Files } from "./protocol.ts";

/** The page fills this in. The build makes the API look up each file that it loads here. */
export const files: Files = {};
