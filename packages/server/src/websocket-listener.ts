import {
  createServer,
  type IncomingMessage,
  type RequestListener,
  type Server,
  STATUS_CODES,
} from "node:http";
import { createServer as createHttpsServer } from "node:https";
import { isIP, type Socket } from "node:net";
import { Server as TlsServer } from "node:tls";
import { M2Error } from "@m2js/protocol";
import { isLoopback, MAX_FRAME_BYTES } from "@m2js/protocol/messages";
import { createWebSocketStream, WebSocketServer } from "ws";
import { Connection, type ServerContext } from "./connection.js";
import { addressOf, hangUp, urlOf } from "./ports.js";
import type { Settings } from "./settings.js";

type Options = NonNullable<Settings["websocket"]>;

/** The server's WebSocket side. */
export interface WebsocketListener {
  /** `undefined` while the user's HTTP server is not listening on a port. */
  url(): string | undefined;
  detach(): void;
}

/** The path of each of our upgrade listeners: several m2js servers may share one HTTP server. */
const PATHS = new WeakMap<object, string>();

/** Which listener answers an upgrade: ours for that path, else the user's, else the first, to refuse. */
function answerer(server: Server, path: string | undefined): object {
  const listeners = server.listeners("upgrade");
  return (
    listeners.find((listener) => PATHS.get(listener) === path) ??
    listeners.find((listener) => !PATHS.has(listener)) ??
    listeners[0]
  );
}

/** Why a request may not come in, if it may not. */
function objection(
  { headers }: IncomingMessage,
  options: Options,
  ownHost: string,
): string | undefined {
  // An attacker's name can be made to point at this machine (DNS rebinding). An IP address cannot.
  const host = headers.host?.toLowerCase() ?? "";
  const name = host.replace(/:\d+$/, "").replace(/^\[(.*)\]$/, "$1");
  if (!isIP(name) && !["localhost", ownHost.toLowerCase(), ...options.hosts].includes(name)) {
    return "The Host header is not among the server's `hosts`.";
  }
  // Browsers always send an Origin. Any other client could send what it likes.
  const origin = headers.origin?.toLowerCase();
  const allowed = [`http://${host}`, `https://${host}`, ...options.origins];
  if (origin === undefined || allowed.includes(origin)) return undefined;
  return "The page's origin is not among the server's `origins`.";
}

function refuse(socket: Socket, status: number, text: string): void {
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Type: text/plain`;
  socket.write(`${head}\r\nContent-Length: ${text.length}\r\n\r\n${text}`);
  hangUp(socket);
}

function ownServer({ tls, limits: { handshakeTimeout } }: Settings): Server {
  const answer: RequestListener = (_, response) => {
    const headers = { "content-type": "text/plain", connection: "close", upgrade: "websocket" };
    response.writeHead(426, headers).end("This is an m2js server. Connect with a WebSocket.\n");
  };
  const timeouts = {
    headersTimeout: handshakeTimeout,
    requestTimeout: handshakeTimeout,
    connectionsCheckingInterval: Math.ceil(handshakeTimeout / 4),
  };
  const server = tls
    ? createHttpsServer({ ...tls, ...timeouts, handshakeTimeout }, answer)
    : createServer(timeouts, answer);
  // For a client that sends nothing at all. An upgrade clears it.
  return server.setTimeout(handshakeTimeout);
}

function checkExposure(server: Server, { tokens, authenticate }: Settings): void {
  const bound = server.address();
  if (!bound || tokens || authenticate) return;
  if (typeof bound !== "string" && isLoopback(bound.address)) return;
  throw new M2Error(
    "invalid-argument",
    "The HTTP server listens beyond loopback, so anyone who reaches it could run code here. Set `tokens` or `authenticate`, or have it listen on 127.0.0.1.",
  );
}

/** Accepts WebSockets on a port of its own or on the user's HTTP server. */
export async function listenWebsocket(
  options: Options,
  context: ServerContext,
): Promise<WebsocketListener> {
  const { settings, ports, admission } = context;
  const server = options.server ?? ownServer(settings);
  checkExposure(server, settings);
  const sockets = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    maxPayload: 2 * MAX_FRAME_BYTES,
    autoPong: false,
  });

  const upgrade = (request: IncomingMessage, socket: Socket, head: Buffer): void => {
    const path = request.url?.split("?")[0];
    if (answerer(server, path) !== upgrade) return;
    const ours = path === options.path;
    ports.track(socket);
    const client = {
      protocol: "websocket",
      address: addressOf(socket),
      headers: request.headers,
    } as const;
    const problem = ours
      ? objection(request, options, settings.host)
      : "No m2js server has this path.";
    if (problem) {
      admission.refused(client, ours ? "auth" : "connection", problem);
      refuse(socket, ours ? 403 : 404, problem);
      return;
    }
    sockets.handleUpgrade(request, socket, head, (websocket) => {
      // Pongs must not pile up for a client that pings and does not read.
      websocket.on("ping", (data) => socket.writableNeedDrain || websocket.pong(data));
      new Connection(createWebSocketStream(websocket), client, context);
    });
  };

  PATHS.set(upgrade, options.path);
  server.on("upgrade", upgrade);
  if (options.port !== undefined) await ports.listen(server, settings.host, options.port);
  const current = (): string | undefined =>
    urlOf(server instanceof TlsServer ? "wss" : "ws", server);
  let base = current();
  return {
    url() {
      base ??= current();
      return base && base + options.path;
    },
    detach: () => server.off("upgrade", upgrade),
  };
}
