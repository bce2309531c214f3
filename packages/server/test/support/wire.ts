import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/** A relay on loopback that stands for the network between a client and the server at `url`. */
export async function wireTo(url: string) {
  const sockets = new Set<Socket>();
  const relay = createServer({ noDelay: true }, (near) => {
    const far = connect({ port: Number(new URL(url).port), host: "127.0.0.1", noDelay: true });
    near.pipe(far).pipe(near);
    for (const socket of [near, far]) {
      sockets.add(socket);
      socket.on("error", () => [near.destroy(), far.destroy()]);
    }
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  const cut = (): void => {
    for (const socket of sockets) socket.destroy();
  };
  return {
    url: url.replace(/:\d+/, `:${(relay.address() as AddressInfo).port}`),
    cut,
    /** Passes nothing more, and tells neither side. */
    stall(): void {
      for (const socket of sockets) socket.unpipe();
    },
    close(): void {
      cut();
      relay.close();
    },
  };
}
