/** The types that the package exports. */
export {};
