import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";

/** A relay on loopback to the port of `url`, which cuts each connection at an exact byte. */
export async function cuttingRelay(url: string) {
  const sockets = new Set<Socket>();
  const relay = {
    url,
    target: url,
    cuts: 0,
    /** While it is down, it resets every connection that comes. */
    isDown: false,
    /** How many bytes one direction of a connection carries before the cut. */
    allowance: () => Infinity,
    /** Resets the connections so far. */
    cut() {
      for (const socket of sockets) socket.destroy();
    },
  };
  function carry(from: Socket, to: Socket): void {
    let left = relay.allowance();
    sockets.add(from);
    from.on("error", () => {}).on("close", () => sockets.delete(from) && to.end());
    from.on("data", (chunk: Buffer) => {
      if (left <= 0) return;
      to.write(chunk.subarray(0, left));
      left -= chunk.length;
      if (left > 0) return;
      relay.cuts += 1;
      from.destroy();
    });
  }
  const server = createServer({ noDelay: true }, (near) => {
    if (relay.isDown) return void near.destroy();
    const port = Number(new URL(relay.target).port);
    const far = connect({ port, host: "127.0.0.1", noDelay: true });
    carry(near, far);
    carry(far, near);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    relay.cut();
    server.close();
  });
  relay.url = url.replace(/:\d+/, `:${(server.address() as AddressInfo).port}`);
  return relay;
}
