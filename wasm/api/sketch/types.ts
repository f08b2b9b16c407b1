/** The types that the package exports. */
export type * from "./profile-types.js";
export type * from "./sketcher-types.js";
export type * from "./solid-types.js";
