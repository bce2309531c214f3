// For m2js's other packages, which are released with this one. It may change in any release.

export {
  type Declaration,
  type Flow,
  type FlowTracker,
  provideFlowTracker,
} from "./arguments/flows.js";
export { provideDefaultSession } from "./calls/operation.js";
export { provideInterruption } from "./calls/scheduler.js";
export { runHelperScript } from "./host/helper-script.js";
export { type Checkpoint, type Job, provideCheckpoints } from "./pool/checkpoint.js";
export type { M2Function } from "./process/m2-process.js";
export { NAMES_STARTING } from "./process/unknown-names.js";
export { evaluateAs } from "./session/evaluate-as.js";
export { CALL_RULES, callOptionsIn, SESSION_RULES } from "./session/options.js";
export { progressText } from "./session/progress-text.js";
export * from "./shared-modules.js";
