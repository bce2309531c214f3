import {
  CALLBACK,
  checkOptions,
  FLAG,
  invalidArgument,
  type Rules,
  wholeNumber,
} from "@m2js/algebra-types/internal";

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
  /**
   * Milliseconds for which the session outlives a lost link, while the client reconnects. The
   * server may grant less. Unless given, a lost link ends the session.
   */
  readonly resume?: number;
  /** With `resume`, told when the link goes down and when it is up again. */
  readonly onLink?: (state: "down" | "up") => void;
}

const LONGEST_TIMER = 2 ** 31 - 1;

function isPem(value: unknown): boolean {
  const text = value instanceof Uint8Array ? new TextDecoder().decode(value) : value;
  return typeof text === "string" && text.includes("-----BEGIN");
}

const RULES: Rules = {
  url: { expected: "a string", test: (value) => typeof value === "string", isSecret: true },
  token: {
    expected: "a string of at most 8000 characters",
    test: (value) => typeof value === "string" && value.length <= 8000,
    isSecret: true,
  },
  ca: { expected: "PEM text, not a file's name", test: isPem, isSecret: true },
  allowInsecure: FLAG,
  connectTimeout: wholeNumber(1, LONGEST_TIMER),
  resume: {
    ...wholeNumber(0, LONGEST_TIMER),
    expected: "a whole number of milliseconds, up to 24 days, such as 600_000",
  },
  onLink: CALLBACK,
};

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

/** Whether what was read as a port may be the start of a password, as in `ws://me:12/34@host`. */
const mayHidePassword = (url: URL): boolean => `${url.pathname}${url.search}`.includes("@");

/** Names a server in messages. */
export function serverName(url: URL): string {
  return `${url.protocol}//${mayHidePassword(url) ? url.hostname : url.host}`;
}

/** Checks a transport's options and gives its URL. Errors never quote it: it might hold a token. */
export function serverAddress(options: RelayOptions, plain: string, secure: string): URL {
  const isTcp = plain === "tcp";
  checkOptions(isTcp ? "tcpCloud" : "websocket", options, RULES, ["url"]);
  const url = parseUrl(options.url);
  if (!url?.hostname || ![`${plain}:`, `${secure}:`].includes(url.protocol) || url.hash) {
    throw invalidArgument(
      `The server's URL must look like ${plain}://host:port or ${secure}://host:port.`,
    );
  }
  const hasToken = [...url.searchParams.keys()].some((key) => /token/i.test(key));
  if (url.username || url.password || hasToken || (isTcp && mayHidePassword(url))) {
    throw invalidArgument(
      "URLs end up in logs, so keep the token out of it and pass `token` instead.",
    );
  }
  return url;
}
