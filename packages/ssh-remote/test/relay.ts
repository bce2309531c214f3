import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/** A TCP relay on loopback, standing in for a network that can fail. */
export interface Relay {
  readonly port: number;
  /** How many bytes the newest client has sent. */
  sent(): number;
  /** Resets the connections so far. */
  cut(): void;
  /** Stops carrying the connections so far, and tells neither end. */
  freeze(): void;
  stop(): Promise<void>;
}

/** Relays to `port` on loopback. */
export async function startRelay(port: number): Promise<Relay> {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ port, host: "127.0.0.1", noDelay: true });
    for (const socket of [near, far]) sockets.add(socket.on("error", () => {}));
    near.pipe(far).pipe(near);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    port: (server.address() as AddressInfo).port,
    sent: () => [...sockets].at(-2)?.bytesRead ?? 0,
    cut() {
      for (const socket of sockets) socket.destroy();
      sockets.clear();
    },
    freeze() {
      for (const socket of sockets) socket.unpipe().pause();
    },
    async stop() {
      this.cut();
      await once(server.close(), "close");
    },
  };
}
