import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/** A TCP relay on loopback, standing in for a network that can fail. */
export interface Relay {
  /** The URL that it was given, with its own port. */
  readonly url: string;
  /** How many bytes the newest client has sent. */
  sent(): number;
  /** How many bytes have been passed on to it. */
  received(): number;
  /** Breaks the connections so far. */
  cut(): void;
  /** Stops carrying the connections so far, and tells neither end. */
  freeze(): void;
  stop(): Promise<void>;
}

/** Relays to the port of `url` on loopback. */
export async function startRelay(url: string): Promise<Relay> {
  const sockets = new Set<Socket>();
  const frozen = new Set<Socket>();
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ port: Number(new URL(url).port), host: "127.0.0.1", noDelay: true });
    // A program that ends with input unread resets its connection, which a pipe does not pass on.
    const reset = () => frozen.has(near) || [near.destroy(), far.destroy()];
    for (const socket of [near, far]) sockets.add(socket.on("error", reset));
    near.pipe(far).pipe(near);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const cut = (): void => {
    for (const socket of sockets) socket.destroy();
  };
  return {
    url: url.replace(/:\d+/, `:${port}`),
    sent: () => [...sockets].at(-2)?.bytesRead ?? 0,
    received: () => [...sockets].at(-2)?.bytesWritten ?? 0,
    cut,
    freeze() {
      for (const socket of sockets) frozen.add(socket.unpipe().pause());
    },
    async stop() {
      cut();
      await once(server.close(), "close");
    },
  };
}
