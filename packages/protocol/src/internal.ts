// For m2js's other packages, which are released with this one. It may change in any release.

// For the transports and the server, which do not depend on algebra-types.
export {
  ANY,
  brief,
  CALLBACK,
  COUNT,
  checkOptions,
  DURATION,
  FLAG,
  invalidArgument,
  NAMES,
  oneOf,
  type Rule,
  type Rules,
  SIGNAL,
  TEXT,
  wholeNumber,
} from "@m2js/algebra-types/internal";
export { type FrameListener, Framer, newSecret } from "./framing.js";
export type { Answerer, M2Module } from "./modules.js";
export { OUT_OF_MEMORY, OutOfMemoryError } from "./out-of-memory.js";
export { atProgramEnd } from "./relay/farewell.js";
export { encodeMessage, violation } from "./relay/frames.js";
export { ReplayLink } from "./relay/replay-link.js";
export {
  ANSWER_READY,
  answerData,
  bodies,
  COLUMN_PROBE,
  callStatement,
  deferred,
  LEAVE_INTERPRETER,
  listData,
  modulesData,
  type ReplyForm,
  type Request,
  settleStatement,
  startStatements,
} from "./requests.js";
export { bytesIn, SIZE, showSize } from "./size.js";
