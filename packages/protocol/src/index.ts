export { type ErrorCode, M2Error } from "@m2js/algebra-types";
export { ByteQueue, type Pausable } from "./byte-queue.js";
export { EvaluationError } from "./errors.js";
export {
  type Channel,
  M2_ARGUMENTS,
  type OpenOptions,
  type QueueStatus,
  type Transport,
} from "./transport.js";
