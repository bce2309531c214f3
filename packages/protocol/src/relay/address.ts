import { M2Error } from "@m2js/algebra-types";
import * as z from "zod";

/** How to reach an m2js server. */
export interface RelayOptions {
  /** The server's address. */
  readonly url: string;
  /** The token that the server's operator gave you. */
  readonly token?: string;
  /** The PEM text of a private certificate authority, trusted in place of the usual ones. Node only. */
  readonly ca?: string | Uint8Array;
  /** Sends the token without TLS even beyond this machine, for a network that you trust. */
  readonly allowInsecure?: boolean;
  /** Milliseconds for the server to accept or refuse the connection; 15,000 unless given. */
  readonly connectTimeout?: number;
}

const asText = (pem: string | Uint8Array): string =>
  typeof pem === "string" ? pem : new TextDecoder().decode(pem);

const relayOptions = z.object({
  url: z.string(),
  token: z.string().max(8000).optional(),
  ca: z
    .union([z.string(), z.instanceof(Uint8Array)])
    .refine((pem) => asText(pem).includes("-----BEGIN"), "expected PEM text, not a file's name")
    .optional(),
  allowInsecure: z.boolean().optional(),
  connectTimeout: z.int32().positive().optional(),
});

const LOOPBACK = /^(localhost|::1|\[::1\]|(::ffff:)?127(\.(25[0-5]|2[0-4]\d|1?\d?\d)){3})$/i;

/** Whether a host name or IP address can only mean this machine. */
export function isLoopback(host: string): boolean {
  return LOOPBACK.test(host);
}

function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** Checks a transport's options and gives its URL. Errors never quote it: it might hold a token. */
export function serverAddress(options: RelayOptions, plain: string, secure: string): URL {
  const invalid = (message: string): M2Error => new M2Error("invalid-argument", message);
  const issue = relayOptions.safeParse(options).error?.issues[0];
  if (issue) throw invalid(`Bad connection option \`${issue.path.join(".")}\`: ${issue.message}.`);
  const url = parseUrl(options.url);
  if (!url?.hostname || ![`${plain}:`, `${secure}:`].includes(url.protocol) || url.hash) {
    throw invalid(`The server's URL must look like ${plain}://host:port or ${secure}://host:port.`);
  }
  const keys = [...url.searchParams.keys()];
  if (url.username || url.password || keys.some((key) => /token/i.test(key))) {
    throw invalid("URLs end up in logs, so keep the token out of it and pass `token` instead.");
  }
  return url;
}
