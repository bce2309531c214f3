// For m2js's other packages, which are released with this one. It may change in any release.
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
