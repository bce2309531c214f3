import { createServer, type Socket } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import { Connection, type ServerContext } from "./connection.js";
import { addressOf, urlOf } from "./ports.js";

/** Accepts TCP or TLS connections on `port`, and gives the URL for them. */
export async function listenTcp(port: number, context: ServerContext): Promise<string | undefined> {
  const { host, tls, limits } = context.settings;
  const accept = (socket: Socket): void => {
    socket.setNoDelay(true);
    new Connection(socket, { protocol: "tcp", address: addressOf(socket) }, context);
  };
  const server = tls
    ? createTlsServer({ ...tls, handshakeTimeout: limits.handshakeTimeout }, accept)
    : createServer(accept);
  server.on("tlsClientError", (error: NodeJS.ErrnoException, socket: Socket) => {
    context.admission.refused(
      { protocol: "tcp", address: addressOf(socket) },
      "connection",
      `TLS failed: ${error.code}`,
    );
    socket.destroy();
  });
  await context.ports.listen(server, host, port);
  return urlOf(tls ? "tls" : "tcp", server);
}
