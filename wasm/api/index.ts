import type { Kumiki } from "./interfaces.js";

export type * from "./document.js";
export { KumikiError } from "./error.js";
export type * from "./interfaces.js";
export type * from "./reconstruction.js";
export type * from "./results.js";

export declare function createKumiki(): Promise<Kumiki>;
