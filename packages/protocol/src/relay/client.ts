import { M2Error } from "@m2js/algebra-types";
import type { Channel, OpenOptions } from "../transport.js";
import { isLoopback, type RelayOptions, serverName } from "./address.js";
import type { Dial } from "./line.js";
import { RelayChannel } from "./relay-channel.js";

/** Opens a channel to an m2js server over any kind of connection. */
export async function openRelay(
  url: URL,
  options: RelayOptions,
  dial: Dial,
  signal?: AbortSignal,
  onQueue?: OpenOptions["onQueue"],
): Promise<Channel> {
  signal?.throwIfAborted();
  const secure = ({ "tcp:": "tls", "ws:": "wss" } as Record<string, string>)[url.protocol];
  if (secure && options.token && !options.allowInsecure && !isLoopback(url.hostname)) {
    throw new M2Error(
      "auth",
      `The token was not sent, because ${serverName(url)} is not encrypted. Use ${secure}://, or set allowInsecure if you trust the network.`,
    );
  }
  const channel = new RelayChannel(serverName(url), options, dial, onQueue);
  const abort = (): void => channel.abandon(signal?.reason);
  signal?.addEventListener("abort", abort);
  try {
    await channel.ready;
    return channel;
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}
