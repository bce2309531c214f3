// For m2js's other packages, which are released with this one. It may change in any release.

export {
  type Declaration,
  type Flow,
  type FlowTracker,
  provideFlowTracker,
} from "./arguments/flows.js";
export { provideDefaultSession } from "./calls/operation.js";
export { provideInterruption } from "./calls/scheduler.js";
export { withDecomposition } from "./operations/checked.js";
export { type Checkpoint, type Job, provideCheckpoints } from "./pool/checkpoint.js";
export { NAMES_STARTING } from "./process/unknown-names.js";
export { withRoutes } from "./routes/routes.js";
export { evaluateAs } from "./session/evaluate-as.js";
export { CALL_RULES, SESSION_RULES } from "./session/options.js";
export { progressText } from "./session/progress-text.js";
