import {
  ANY,
  CALLBACK,
  COUNT,
  checkOptions,
  FLAG,
  invalidArgument,
  TEXT,
} from "@m2js/algebra-types/internal";
import type { SessionOptions } from "@m2js/client";
import { SESSION_RULES } from "@m2js/client/internal";
import type { Launcher, Size } from "@m2js/launchers";
import type { Transport } from "@m2js/protocol";
import { SIZE } from "@m2js/protocol/internal";
import type { SshRemoteOptions } from "@m2js/ssh-remote";

/** Where Macaulay2 is. With none of these, the environment decides. */
export interface TransportOptions {
  /** A transport of your own, which overrides all the rest. */
  readonly transport?: Transport;
  /** `local:`, `tcp://host:port`, `tls://host:port`, `ssh://user@host`, `ws://…` or `wss://…`. */
  readonly url?: string;
  /** The server's token; `M2JS_TOKEN` unless given. */
  readonly token?: string;
  /** The M2 program or its folder: here, or with an `ssh://` URL, on that host. */
  readonly m2Path?: string;
  /** The certificate of a private CA for a `tls://` or `wss://` server, as PEM. */
  readonly ca?: string;
  /** Lets a token go unencrypted to a host other than this one. */
  readonly allowInsecure?: boolean;
  /** Milliseconds for which a session on a server outlives a lost link, while it reconnects. */
  readonly resume?: number;
  /** With `resume`, told when the link goes down and when it is up again. */
  readonly onLink?: (state: "down" | "up") => void;
  /** Wraps M2 in a sandbox or a Slurm job, locally or over SSH. */
  readonly launcher?: Launcher;
  /** The most memory that a local M2 may take, such as `"8G"`. Running out is a `limit` error. */
  readonly memory?: Size;
  /** Keys, passwords and the like, for an `ssh://` URL. */
  readonly ssh?: Omit<SshRemoteOptions, "url" | "launcher">;
}

/** Where Macaulay2 is, and how the session behaves. */
export interface ConnectOptions extends TransportOptions, SessionOptions {}

/** A transport, and in words why it is the one. */
export interface TransportChoice {
  readonly transport: Transport;
  readonly reason: string;
}

/** The options that say where Macaulay2 is. */
export const TRANSPORT_RULES = {
  transport: ANY,
  url: TEXT,
  // A wrong token must not be shown in the message; the transport checks it.
  token: ANY,
  m2Path: TEXT,
  ca: ANY,
  allowInsecure: FLAG,
  resume: { ...COUNT, expected: "a whole number of milliseconds, such as 600_000" },
  onLink: CALLBACK,
  launcher: ANY,
  memory: SIZE,
  ssh: {
    expected: "an object",
    test: (value: unknown) => typeof value === "object" && !Array.isArray(value),
    isSecret: true,
  },
};

/** A pool's own options, which the pool checks. */
export const POOL_OPTIONS = { size: ANY, setup: ANY };

/** Throws if a limit is asked for that a remote Macaulay2 would not have. */
export function checkNoMemory({ memory }: TransportOptions): void {
  if (memory === undefined) return;
  throw invalidArgument(
    "The option memory limits a local Macaulay2. A server sets its own limits, and over SSH a launcher does: bubblewrap({ memory }).",
  );
}

/** Checks the options, and gives those that are not about the transport. */
export function sessionOptions<T extends ConnectOptions>(
  owner: string,
  options: T,
  more: Record<string, typeof ANY> = {},
): Omit<T, keyof TransportOptions> {
  checkOptions(owner, options, { ...TRANSPORT_RULES, ...SESSION_RULES, ...more });
  if (options.transport && options.resume) {
    throw invalidArgument("Give `resume` to the transport itself: tcpCloud({ url, resume }).");
  }
  if (options.transport && options.memory !== undefined) {
    throw invalidArgument("Give `memory` to the transport itself: localSpawn({ memory }).");
  }
  const rest = Object.entries(options).filter(([name]) => !(name in TRANSPORT_RULES));
  return Object.fromEntries(rest) as T;
}
