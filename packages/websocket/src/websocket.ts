import { M2Error, type Transport } from "@m2js/protocol";
import { type Dial, openRelay, type RelayOptions, serverAddress } from "@m2js/protocol/messages";

/** Options of {@link websocket}. `url` is `ws://host:port/path` or `wss://host:port/path`. */
export type WebsocketOptions = RelayOptions;

/** A browser tells a page nothing about why a WebSocket failed, so this names the usual causes. */
const ADVICE =
  "Check the URL and its path, that the server is running with a certificate that is trusted here, and that its `origins` and `hosts` allow this page and this host name.";

/** A WebSocket, and the way to say whether it keeps the program alive. */
interface Opened {
  readonly socket: WebSocket;
  hold(held: boolean): void;
  destroy(): void;
}

function openInBrowser(url: URL): Opened {
  try {
    const socket = new WebSocket(url);
    return { socket, hold: () => {}, destroy: () => socket.close() };
  } catch (cause) {
    throw new M2Error(
      "connection",
      `This page may not connect to ${url.origin}: ${cause}. A page served over https needs wss://.`,
      { cause },
    );
  }
}

/** Node 20 has no WebSocket, and that of later versions can neither take a CA nor let a program end. */
async function loadNodeOpener(ca: RelayOptions["ca"]): Promise<(url: URL) => Opened> {
  const { WebSocket: NodeWebSocket } = await import("ws");
  const pem = ca instanceof Uint8Array ? new TextDecoder().decode(ca) : ca;
  return (url) => {
    const socket = new NodeWebSocket(url, {
      ca: pem,
      rejectUnauthorized: true,
      perMessageDeflate: false,
    });
    let tcp: { ref(): void; unref(): void } | undefined;
    socket.once("upgrade", (response) => {
      tcp = response.socket;
    });
    return {
      socket: socket as unknown as WebSocket,
      hold: (held) => (held ? tcp?.ref() : tcp?.unref()),
      destroy: () => socket.terminate(),
    };
  };
}

function dial({ socket, hold, destroy }: Opened, events: Parameters<Dial>[0]): ReturnType<Dial> {
  socket.binaryType = "arraybuffer";
  socket.onopen = events.connected;
  socket.onmessage = ({ data }) => {
    events.data(typeof data === "string" ? new TextEncoder().encode(data) : new Uint8Array(data));
  };
  socket.onerror = (event) => {
    events.closed(new Error((event as ErrorEvent).message || "the WebSocket failed"), ADVICE);
  };
  socket.onclose = () => events.closed(undefined, ADVICE);
  return { send: (bytes) => socket.send(bytes), hold, destroy };
}

/**
 * The transport to an m2js server over WebSocket, in a browser or in Node. The token travels in
 * the first message, never in the URL.
 * @example const session = new Session(websocket({ url: "wss://example.org/m2", token }));
 */
export function websocket(options: WebsocketOptions): Transport {
  const url = serverAddress(options, "ws", "wss");
  const { process } = globalThis as { process?: { versions?: { node?: string } } };
  const inNode = process?.versions?.node !== undefined && typeof document === "undefined";
  return {
    name: "websocket",
    async open({ signal, onQueue } = {}) {
      const open = inNode ? await loadNodeOpener(options.ca) : openInBrowser;
      return openRelay(url, options, (events) => dial(open(url), events), signal, onQueue);
    },
  };
}
