import { setTimeout as sleep } from "node:timers/promises";
import { needsSystemSsh } from "./choose-client.js";
import { type Command, Dropped, type Link, Mismatched } from "./link.js";
import type { SshRemoteOptions } from "./options.js";
import { type Hop, route } from "./route.js";
import { Ssh2Link } from "./ssh2/ssh2-link.js";
import { SystemLink } from "./system/system-link.js";

/** sshd starts to drop connections when ten, of all its users', have yet to log in (MaxStartups). */
const MOST_IN_FLIGHT = 4;

/** Milliseconds before each new try at a dropped connection, give or take a half. */
const PAUSES = [50, 100, 200, 400, 800, 1600, 3200];

/** What a login is given by the transport that wants it. */
export interface LoginRequest {
  readonly options: SshRemoteOptions;
  /** Passwords and passphrases that have worked. */
  readonly remembered: Map<string, string>;
  /** Whether a connection that the user's `ControlPath` leads to may stand in for a login. */
  readonly mayBorrow: boolean;
  readonly signal: AbortSignal;
}

/** This program's logins that are under way, each with the address that it has called. */
const inFlight = new Map<Promise<unknown>, string>();

/**
 * Runs `work` when few enough logins to the same host are under way. One that may ask a person waits
 * until there are none, since the host would hang up on it while it waited for its turn to ask.
 */
async function inTurn<T>(
  hop: Hop,
  { options, signal }: LoginRequest,
  work: () => Promise<T>,
): Promise<T> {
  const address = `${hop.host}:${hop.port}`;
  const most = options.onPrompt ? 1 : MOST_IN_FLIGHT;
  for (;;) {
    signal.throwIfAborted();
    const others = [...inFlight].flatMap(([login, to]) => (to === address ? [login] : []));
    if (others.length < most) break;
    await Promise.race(others);
  }
  const result = work();
  const over: Promise<unknown> = result.catch(() => {}).then(() => inFlight.delete(over));
  inFlight.set(over, address);
  return result;
}

async function tryOnce(link: Link, command: string, signal: AbortSignal): Promise<[Link, Command]> {
  const abort = (): void => link.fail(signal.reason);
  signal.addEventListener("abort", abort);
  link.onFailure(() => signal.removeEventListener("abort", abort));
  try {
    return [link, await link.logIn(command)];
  } catch (error) {
    link.fail(error);
    throw error;
  }
}

/**
 * Logs in with the client that the host needs, and starts `command` there. The link's clock is
 * still running, and the request's signal ends the link at any time.
 */
export async function logIn(request: LoginRequest, command: string): Promise<[Link, Command]> {
  const { options, signal } = request;
  const hops = await route(options, signal);
  let isSystem = await needsSystemSsh(hops, options);
  const pauses = [...PAUSES];
  for (;;) {
    try {
      return await inTurn(hops[0], request, () => {
        const link = isSystem ? new SystemLink(hops, request) : new Ssh2Link(hops, request);
        return tryOnce(link, command, signal);
      });
    } catch (error) {
      const pause = error instanceof Dropped ? pauses.shift() : undefined;
      const maySwitch = options.client !== "ssh2" && hops.every((hop) => hop.sshArguments);
      if (pause) await sleep(pause * (0.5 + Math.random()), undefined, { signal });
      else if (error instanceof Mismatched && maySwitch) isSystem = true;
      else throw error;
    }
  }
}
