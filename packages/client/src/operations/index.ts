// Every value exported here is also a method of Session.
// Exported by name, they would lose their doc comments as methods.
export * from "./decomposition.js";
export * from "./factoring.js";
export * from "./groebner.js";
export * from "./ideals.js";
export * from "./invariants.js";
export * from "./matrices.js";
export * from "./rings.js";
export * from "./solving.js";
