export { type ErrorCode, M2Error } from "@m2js/algebra-types";
export { ByteQueue, type Pausable } from "./byte-queue.js";
export { EvaluationError } from "./errors.js";
export { type FrameListener, Framer, newSecret } from "./framing.js";
export {
  bodies,
  COLUMN_PROBE,
  callStatement,
  deferred,
  LEAVE_INTERPRETER,
  listData,
  type ReplyForm,
  type Request,
  settleStatement,
  startStatements,
} from "./requests.js";
export { type Channel, M2_ARGUMENTS, type Transport } from "./transport.js";
