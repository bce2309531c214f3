import type { Server as HttpServer } from "node:http";
import type { Launcher } from "@m2js/launchers";
import type { Transport } from "@m2js/protocol";
import type { Authenticate } from "./authentication.js";
import type { Logger, LogLevel } from "./log.js";
import type { SessionEnd, SessionInfo } from "./session.js";

/** What clients may take. Times are milliseconds. */
export interface Limits {
  /** Sessions at one time; 64 unless given. */
  readonly sessions?: number;
  /** Sessions at one time for one token, or one m2r address; 16 unless given. */
  readonly sessionsPerToken?: number;
  /** Bytes in one frame, from 16 KiB to 1 MiB; 256 KiB unless given. Longer data is split. */
  readonly frameBytes?: number;
  /** From connecting until authenticated; 10 seconds unless given. */
  readonly handshakeTimeout?: number;
  /** With no call running and no data moving; 30 minutes unless given. */
  readonly idleTimeout?: number;
  /** The most that a session lasts, busy or not; 24 hours unless given. */
  readonly lifetime?: number;
  /** Between pings; 30 seconds unless given. Either side gives up after four without an answer. */
  readonly heartbeat?: number;
  /** The longest that a session may wait for a client that asked to resume; an hour unless given. 0 is never. */
  readonly resumeTimeout?: number;
}

/** Where and from whom to accept WebSockets. Give either `port` or `server`. */
export interface WebsocketListenerOptions {
  /** A port of its own, on the server's `host` and with its `tls`. 0 picks a free one. */
  readonly port?: number;
  /** Your HTTP or HTTPS server. Only upgrades to `path` are taken, and closing it is up to you. */
  readonly server?: HttpServer;
  /** The URL's path; `"/"` unless given. */
  readonly path?: string;
  /** Origins whose pages may connect, such as `"https://example.org"`, besides the server's own. */
  readonly origins?: readonly string[];
  /** Names by which clients may call the server, besides `localhost`, `host` and IP addresses. */
  readonly hosts?: readonly string[];
}

/** The port for R's m2r package, whose protocol has neither authentication nor encryption. */
export interface M2rOptions {
  /** The port that hands out session ports; 27435, the only one that m2r asks, unless given. */
  readonly port?: number;
  /** The addresses and networks that may connect, such as `"10.1.0.0/16"`. */
  readonly allow: readonly string[];
  /** The first and the last port to hand out, for a firewall; any free port unless given. */
  readonly sessionPorts?: readonly [number, number];
}

/** Options of {@link startServer}. */
export interface ServerOptions {
  /** The address to listen on; `"127.0.0.1"` unless given. Any but loopback needs `tokens` or `authenticate`. */
  readonly host?: string;
  /** The TCP port; 27430 unless given. 0 picks a free one, and `false` serves only `websocket`. */
  readonly port?: number | false;
  /** The tokens that clients may present. Logs call them `token-1`, `token-2` and so on. */
  readonly tokens?: readonly string[];
  /** Decides on every client that has none of `tokens`. */
  readonly authenticate?: Authenticate;
  /** A certificate chain and its key, as PEM text. */
  readonly tls?: { readonly cert: string | Buffer; readonly key: string | Buffer };
  /** What confines each M2; `"bubblewrap"` unless given. A launcher sets limits: `bubblewrap({ memory: "4G" })`. */
  readonly sandbox?: "bubblewrap" | "container" | "none" | Launcher;
  /** The M2 program, or a folder that holds it. Searched for unless given. */
  readonly m2Path?: string;
  /** Opens each M2, in place of `sandbox` and `m2Path`. Confining it is then up to you. */
  readonly backend?: Transport;
  /** How many unused M2 processes to keep started; 2 unless given. */
  readonly warm?: number;
  readonly limits?: Limits;
  /** Also accepts WebSockets, under the same authentication, limits and sandbox. */
  readonly websocket?: WebsocketListenerOptions;
  /** Also serves R's m2r package, on the same sandboxes. */
  readonly m2r?: M2rOptions;
  /** Serves `/health` and `/metrics` over HTTP, on loopback unless `host` is given. */
  readonly monitoring?: { readonly port: number; readonly host?: string };
  /** A level, for JSON lines on stderr, or your own logger; `"silent"` unless given. */
  readonly log?: LogLevel | Logger;
  /** Told of each admitted session. A failure is logged, and the session goes on. */
  readonly onSessionStart?: (session: SessionInfo) => unknown;
  /** Told once for each admitted session, when its M2 is gone. */
  readonly onSessionEnd?: (session: SessionEnd) => unknown;
}
