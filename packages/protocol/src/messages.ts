// The wire protocol of an m2js server (docs/internals/wire-protocol.md). It has an entry point of its own
// because it loads zod, which a local session does not need.
export { isLoopback, type RelayOptions, serverAddress } from "./relay/address.js";
export { openRelay } from "./relay/client.js";
export { MAX_FRAME_BYTES, MESSAGE_BYTES } from "./relay/frames.js";
export type { Dial } from "./relay/line.js";
export { type Link, Peer } from "./relay/peer.js";
export {
  type ClientMessage,
  clientMessage,
  DEFAULT_PORT,
  PROTOCOL_VERSION,
  type ServerMessage,
  serverMessage,
} from "./relay/schemas.js";
