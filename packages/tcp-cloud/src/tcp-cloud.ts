import { connect as connectTcp, isIP } from "node:net";
import { connect as connectTls } from "node:tls";
import type { Transport } from "@m2js/protocol";
import {
  DEFAULT_PORT,
  type Dial,
  openRelay,
  type RelayOptions,
  serverAddress,
} from "@m2js/protocol/messages";

/** Options of {@link tcpCloud}. `url` is `tcp://host:port` or `tls://host:port`; the port defaults to 27430. */
export type TcpCloudOptions = RelayOptions;

function adviceFor(code: string | undefined, secure: boolean): string {
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") return "Check the host's name.";
  if (code === "ERR_TLS_CERT_ALTNAME_INVALID") return "Use a name that the certificate lists.";
  if (code === "CERT_HAS_EXPIRED") return "Ask the server's operator to renew the certificate.";
  if (code && /CERT|SIGNATURE/.test(code)) {
    return "If a private authority signed the server's certificate, pass the authority's as `ca`.";
  }
  if (code && !/SSL|ECONNRESET|EPIPE|EPROTO/.test(code)) {
    return "Check the address, and that `m2js serve` is running there.";
  }
  return secure
    ? "Check the port; if the server does not use TLS, use tcp://."
    : "Check the port; if the server uses TLS, use tls://.";
}

function dial(url: URL, ca: RelayOptions["ca"]): Dial {
  const secure = url.protocol === "tls:";
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const target = { host, port: Number(url.port || DEFAULT_PORT) };
  return (events) => {
    const socket = secure
      ? connectTls({
          ...target,
          ca: ca && Buffer.from(ca),
          servername: isIP(host) ? undefined : host,
          // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED=0, set for something else, cannot leak the token.
          rejectUnauthorized: true,
        })
      : connectTcp(target);
    socket.setNoDelay(true);
    socket.once(secure ? "secureConnect" : "connect", events.connected);
    socket.on("data", events.data);
    socket.on("error", (error: NodeJS.ErrnoException & { reason?: string }) => {
      // OpenSSL's `message` is a line of its source, and a host with two addresses gives none.
      const cause = new Error(error.reason || error.message || error.code, { cause: error });
      events.closed(cause, adviceFor(error.code, secure));
    });
    socket.on("close", () => events.closed(undefined, adviceFor(undefined, secure)));
    return {
      send: (bytes) => socket.write(bytes),
      destroy: () => socket.destroy(),
      hold: (held) => (held ? socket.ref() : socket.unref()),
    };
  };
}

/**
 * The transport to an m2js server over TCP or TLS. The server's certificate is always verified.
 * @example const session = await connect({ transport: tcpCloud({ url: "tls://m2.example.org", token }) });
 */
export function tcpCloud(options: TcpCloudOptions): Transport {
  const url = serverAddress(options, "tcp", "tls");
  return {
    name: "tcp-cloud",
    open: ({ signal, onQueue } = {}) =>
      openRelay(url, options, dial(url, options.ca), signal, onQueue),
  };
}
