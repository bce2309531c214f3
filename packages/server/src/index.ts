export type { Authenticate, Credentials } from "./authentication.js";
export type { Logger } from "./log.js";
export type { Health } from "./monitoring.js";
export type { Limits, M2rOptions, ServerOptions, WebsocketListenerOptions } from "./options.js";
export { type M2Server, startServer } from "./server.js";
export type { EndReason, SessionEnd, SessionInfo } from "./session.js";
