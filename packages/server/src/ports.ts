import { once } from "node:events";
import type { AddressInfo, Server, Socket } from "node:net";
import type { Duplex } from "node:stream";
import { M2Error } from "@m2js/protocol";
import { describe, type Logger } from "./log.js";

/** Connections on one port beyond the session limit: those in their handshake or being refused. */
const SPARE_CONNECTIONS = 1000;

/** How long a client gets to read the server's last words. */
const LINGER = 5000;

/** The same, when the server is closing. */
const LAST_LINGER = 500;

const REMEDIES: Record<string, string> = {
  EADDRINUSE: "Another program has that port. Stop it, or choose another port.",
  EACCES: "Choose a port above 1023.",
};

/** A socket's remote address, with IPv4 written plainly even on an IPv6 listener. */
export function addressOf(socket: Socket): string {
  return (socket.remoteAddress ?? "").replace(/^::ffff:(?=\d+\.)/, "");
}

/** The URL by which this machine reaches a listening server. */
export function urlOf(scheme: string, server: Server): string | undefined {
  const bound = server.address();
  if (!bound || typeof bound === "string") return undefined;
  const address = ["0.0.0.0", "::"].includes(bound.address) ? "127.0.0.1" : bound.address;
  return `${scheme}://${address.includes(":") ? `[${address}]` : address}:${bound.port}`;
}

/** Ends a connection gently: closing with input unread would reset it, and lose the last words. */
export function hangUp(stream: Duplex): void {
  if (stream.destroyed) return;
  const timer = setTimeout(() => stream.destroy(), LINGER).unref();
  stream.once("close", () => clearTimeout(timer));
  stream.end().resume();
}

/** A server's listeners and connections, so that none outlives it. */
export class Ports {
  readonly #log: Logger;
  readonly #maxConnections: number;
  readonly #listeners = new Set<Server>();
  readonly #sockets = new Set<Duplex>();

  constructor(log: Logger, sessions: number) {
    this.#log = log;
    this.#maxConnections = sessions + SPARE_CONNECTIONS;
  }

  /** Starts `server`, and gives its port. */
  async listen(server: Server, host: string, port: number): Promise<number> {
    server.maxConnections = this.#maxConnections;
    server.on("connection", (socket) => this.track(socket));
    try {
      await once(server.listen(port, host), "listening");
    } catch (cause) {
      const remedy =
        REMEDIES[(cause as NodeJS.ErrnoException).code ?? ""] ??
        "The host must be an address of this machine.";
      throw new M2Error(
        "connection",
        `Could not listen on port ${port} of ${host} (${describe(cause)}). ${remedy}`,
        { cause },
      );
    }
    server.on("error", (error) => this.#log.error({ problem: error.message }, "could not accept"));
    server.once("close", () => this.#listeners.delete(server));
    this.#listeners.add(server);
    return (server.address() as AddressInfo).port;
  }

  /** Makes a connection one of ours. Its errors show as its `close`. */
  track(socket: Duplex): void {
    if (this.#sockets.has(socket)) return;
    this.#sockets.add(socket);
    socket.on("error", () => {});
    socket.once("close", () => this.#sockets.delete(socket));
  }

  /** Stops listening, and leaves the connections be. */
  stopListening(): void {
    for (const server of this.#listeners) server.close();
  }

  /** Stops listening, and ends the connections that do not end by themselves in a moment. */
  async close(): Promise<void> {
    this.stopListening();
    const sockets = [...this.#sockets];
    const timer = setTimeout(() => {
      for (const socket of sockets) socket.destroy();
    }, LAST_LINGER);
    await Promise.all(
      sockets.map((socket) => new Promise((closed) => socket.once("close", closed))),
    );
    clearTimeout(timer);
  }
}
