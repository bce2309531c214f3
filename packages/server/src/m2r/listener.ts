import { createServer, type Server, type Socket } from "node:net";
import { M2Error } from "@m2js/protocol";
import type { ServerContext } from "../connection.js";
import { addressOf, hangUp } from "../ports.js";
import type { HostedSession } from "../session.js";
import type { Settings } from "../settings.js";
import { allowList } from "./allow-list.js";
import { converse } from "./conversation.js";

type Options = NonNullable<Settings["m2r"]>;

/** The only refusal that m2r knows. It shows it as "cloud is full". */
const NO_PORT = 0;

async function listenInRange(
  create: () => Server,
  [first, last]: readonly [number, number],
  { ports, settings }: ServerContext,
): Promise<{ server: Server; port: number }> {
  for (let port = first; ; port++) {
    const server = create();
    try {
      return { server, port: await ports.listen(server, settings.host, port) };
    } catch (error) {
      if (port >= last) throw error;
    }
  }
}

/** Opens a port that takes one connection, from the address that asked for it. */
async function reservePort(
  session: HostedSession,
  options: Options,
  context: ServerContext,
): Promise<number> {
  const { handshakeTimeout, heartbeat } = context.settings.limits;
  const unclaimed = setTimeout(() => session.end("disconnected"), handshakeTimeout);
  void session.ended.then(() => clearTimeout(unclaimed));
  function accept(this: Server, socket: Socket): void {
    const address = addressOf(socket);
    if (address !== session.info.address || !this.listening) {
      context.admission.refused(
        { protocol: "m2r", address },
        "auth",
        "The port is another client's.",
      );
      socket.destroy();
      return;
    }
    clearTimeout(unclaimed);
    this.close();
    // m2r has no heartbeats, so TCP's own must find a client that has vanished.
    socket.setNoDelay(true).setKeepAlive(true, Math.max(heartbeat, 1000));
    void converse(socket, session, context.settings.limits.idleTimeout);
  }
  const { server, port } = await listenInRange(
    () => createServer(accept),
    options.sessionPorts ?? [0, 0],
    context,
  );
  void session.ended.then(() => server.close());
  return port;
}

/** Listens where m2r asks for a session's port, and gives the port that it listens on. */
export function listenM2r(options: Options, context: ServerContext): Promise<number> {
  const { admission, ports, settings } = context;
  const isAllowed = allowList(options.allow);

  async function handOut(address: string): Promise<number> {
    const client = { protocol: "m2r", address } as const;
    let session: HostedSession | undefined;
    try {
      if (!isAllowed(address)) throw new M2Error("auth", "The address is not on the allow-list.");
      session = admission.admit(client, { account: `address ${address}` });
      return await reservePort(session, options, context);
    } catch (error) {
      const { code, message } = error as M2Error;
      session?.end("disconnected");
      admission.refused(client, code, message);
      return NO_PORT;
    }
  }

  const server = createServer(async (socket) => {
    socket.write(`${await handOut(addressOf(socket))}\n`);
    hangUp(socket);
  });
  return ports.listen(server, settings.host, options.port);
}
