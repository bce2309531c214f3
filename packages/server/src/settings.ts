import { createSecureContext } from "node:tls";
import { invalidArgument } from "@m2js/protocol/internal";
import { DEFAULT_PORT, isLoopback } from "@m2js/protocol/messages";
import { checkServerOptions } from "./option-rules.js";
import type { Limits, M2rOptions, ServerOptions, WebsocketListenerOptions } from "./options.js";

type With<Options, Name extends keyof Options> = Options & Required<Pick<Options, Name>>;

/** {@link ServerOptions}, checked and with every default filled in. */
export interface Settings extends With<ServerOptions, "host" | "port" | "warm" | "log"> {
  readonly limits: Required<Limits>;
  readonly websocket?: With<WebsocketListenerOptions, "path" | "origins" | "hosts">;
  readonly m2r?: With<M2rOptions, "port">;
  readonly monitoring?: { readonly port: number; readonly host: string };
}

const LOOPBACK = "127.0.0.1";

function limitsFrom({
  sessions = 64,
  sessionsPerToken = 16,
  frameBytes = 256 * 1024,
  handshakeTimeout = 10_000,
  idleTimeout = 30 * 60_000,
  lifetime = 24 * 3_600_000,
  heartbeat = 30_000,
  resumeTimeout = 3_600_000,
}: Limits = {}): Required<Limits> {
  const times = { handshakeTimeout, idleTimeout, lifetime, heartbeat, resumeTimeout };
  return { sessions, sessionsPerToken, frameBytes, ...times };
}

/** An origin as a browser sends it: in lower case, with no slash and no default port. */
const asSent = (origin: string): string =>
  origin
    .toLowerCase()
    .replace(/\/$/, "")
    .replace(/^(http:.*):80$|^(https:.*):443$/, "$1$2");

function websocketFrom(given: WebsocketListenerOptions): Settings["websocket"] {
  const { port, server, path = "/", origins = [], hosts = [] } = given;
  const names = hosts.map((name) => name.toLowerCase());
  return { port, server, path, origins: origins.map(asSent), hosts: names };
}

function conflict(settings: Settings): string | undefined {
  const {
    host,
    tokens,
    authenticate,
    backend,
    sandbox = "none",
    m2Path,
    tls,
    websocket,
  } = settings;
  if (!isLoopback(host) && !tokens && !authenticate) {
    return `Anyone who reaches ${host} could run code here. Set \`tokens\` (--token-file) or \`authenticate\`, or listen on 127.0.0.1.`;
  }
  if (backend && (sandbox !== "none" || m2Path !== undefined)) {
    return "A `backend` starts M2 itself, so `sandbox` and `m2Path` would have no effect. Give them to the backend.";
  }
  if (settings.port === false && !websocket) {
    return "With `port: false` no client could connect. Give a port, or `websocket`.";
  }
  if (websocket && (websocket.port === undefined) === (websocket.server === undefined)) {
    return "Give `websocket` either `port` or `server`.";
  }
  try {
    if (tls) createSecureContext(tls);
  } catch (error) {
    return `The TLS certificate and key cannot be used (${(error as Error).message}). Both must be PEM text, and the key must be the certificate's, with no passphrase.`;
  }
  return undefined;
}

/** The settings that the options of `startServer` stand for. */
export function settingsFrom(options: ServerOptions): Settings {
  checkServerOptions(options);
  const { host = LOOPBACK, port = DEFAULT_PORT, warm = 2, log = "silent" } = options;
  const { limits, websocket, m2r, monitoring } = options;
  // By name, as the options may be an object's inherited properties.
  const { tokens, authenticate, tls, sandbox, m2Path, backend } = options;
  const { onSessionStart, onSessionEnd } = options;
  const settings: Settings = {
    ...{ host, port, warm, log, tokens, authenticate, tls, sandbox, m2Path, backend },
    ...{ onSessionStart, onSessionEnd },
    limits: limitsFrom(limits),
    websocket: websocket && websocketFrom(websocket),
    m2r: m2r && { ...m2r, port: m2r.port ?? 27435 },
    monitoring: monitoring && { port: monitoring.port, host: monitoring.host ?? LOOPBACK },
  };
  const problem = conflict(settings);
  if (problem) throw invalidArgument(problem);
  return settings;
}
