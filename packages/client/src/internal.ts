// For m2js's other packages, which are released with this one. It may change in any release.
export { provideDefaultSession } from "./calls/operation.js";
export { ANY, CALL_RULES, checkOptions, FLAG, SESSION_RULES, TEXT } from "./session/options.js";
