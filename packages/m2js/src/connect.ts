import { Pool, type PoolOptions, Session } from "@m2js/client";
import type { Transport } from "@m2js/protocol";
import {
  type ConnectOptions,
  POOL_OPTIONS,
  sessionOptions,
  type TransportChoice,
  type TransportOptions,
} from "./connect-options.js";

type Chooser = (options: TransportOptions) => Promise<TransportChoice>;

let choose: Chooser;

/** Each entry point sets how it finds a transport: Node has more ways than a browser. */
export function provideChooser(chooser: Chooser): void {
  choose = chooser;
}

/** The transport for these options, chosen afresh each time that it opens. */
export function lateTransport(options: TransportOptions): Transport {
  let chosen = options.transport;
  return {
    get name() {
      return chosen?.name ?? "not chosen yet";
    },
    async open(openOptions) {
      chosen = (await choose(options)).transport;
      return chosen.open(openOptions);
    },
  };
}

/**
 * Starts a session of your own.
 * @example
 * await using session = await connect({ url: "ssh://cluster", timeout: 60_000 });
 * await session.gb("x^2 - y", "x y - 1", { ring: await session.ring(["x", "y"]) });
 */
export async function connect(options: ConnectOptions = {}): Promise<Session> {
  const rest = sessionOptions("connect", options);
  const session = new Session((await choose(options)).transport, rest);
  try {
    await session.start();
  } catch (error) {
    await session.close();
    throw error;
  }
  return session;
}

/**
 * Starts `size` sessions that share out work.
 * @example
 * await using pool = await createPool({ size: 2 });
 * await pool.map(systems, (session, system) => session.solve(system));
 */
export async function createPool(options: ConnectOptions & PoolOptions): Promise<Pool> {
  const rest = sessionOptions("createPool", options, POOL_OPTIONS);
  return Pool.open((await choose(options)).transport, rest);
}
