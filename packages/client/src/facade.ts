// What the `m2js` package needs to build on this one. Programs have no use for it.
export { provideDefaultSession } from "./operation.js";
export { ANY, CALL_RULES, checkOptions, FLAG, SESSION_RULES, TEXT } from "./options.js";
