export type * from "./complex-types.js";
export type * from "./document.js";
export { KumikiError } from "./error.js";
export type * from "./interfaces.js";
export { createKumiki } from "./kumiki.js";
export type * from "./reconstruction.js";
export type * from "./results.js";
