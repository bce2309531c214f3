// For m2js's other packages, which are released with this one. It may change in any release.
export { ORDERS } from "./system/declarations.js";
export { readMatrix } from "./system/matrix.js";
export { readSystem, type System } from "./system/read-system.js";
export { COLOUR_CODE, counted, errorAt, type Source } from "./system/source.js";
export { polynomialOf, Statement } from "./system/statement.js";
export { findVariables } from "./system/variables.js";
export { type Conditions, parseConditions, type Relation, type Root } from "./typed/conditions.js";
export { parseGenerator } from "./typed/polynomials.js";
