import type { Channel, Transport } from "@m2js/protocol";
import { Session } from "../session/session.js";

/** The transport under test, and what the suite cannot do through its interface alone. */
export interface ConformanceOptions {
  /** The transport, or a function that gives it when a test starts. */
  readonly transport: Transport | (() => Transport | Promise<Transport>);
  /**
   * Abruptly breaks the transport's open connections, for instance in a relay; new ones must
   * still work. Without it, the test of a cut connection has M2 kill itself mid-reply.
   */
  readonly cut?: () => unknown;
  /**
   * Says whether the process that M2 knows as `pid` is running. With it, the suite also checks
   * that no M2 is left behind. Leave it out if M2 has a process namespace of its own.
   */
  readonly isRunning?: (pid: number) => boolean | Promise<boolean>;
  /** How long one test may take, in milliseconds: 90,000 unless given. */
  readonly timeout?: number;
}

/** The body of one test. */
export type Case = (trial: Trial) => Promise<void>;

/** Resolves after `milliseconds`. */
export const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** One run of one test. It knows every channel opened, and what the test is waiting for. */
export class Trial {
  readonly options: ConformanceOptions;
  /** The transport under test, watched. */
  readonly transport: Transport;
  /** Completes the sentence "still waiting for", should the test run out of time. */
  waitingFor = "Macaulay2 to start and answer";
  readonly #channels: Channel[] = [];
  readonly #over = new AbortController();

  constructor(options: ConformanceOptions, transport: Transport) {
    this.options = options;
    this.transport = {
      name: transport.name,
      open: async (openOptions) => {
        this.#over.signal.throwIfAborted();
        const channel = await transport.open(openOptions ?? { signal: this.#over.signal });
        this.#channels.push(channel);
        if (this.#over.signal.aborted) await channel.close({ force: true });
        return channel;
      },
    };
  }

  /** A started session. */
  async session(): Promise<Session> {
    const session = new Session(this.transport);
    await session.start();
    this.waitingFor = "a reply";
    return session;
  }

  /** Waits until `pid` has ended, where the options can tell. */
  async ended(pid: number): Promise<void> {
    this.waitingFor = `process ${pid} to end`;
    while (!this.#over.signal.aborted && (await this.options.isRunning?.(pid))) await pause(25);
    this.waitingFor = "a reply";
  }

  /** Ends whatever the test left open. */
  async finish(): Promise<void> {
    this.#over.abort();
    this.waitingFor = "close({ force: true }) to resolve";
    await Promise.all(this.#channels.splice(0).map((channel) => channel.close({ force: true })));
  }
}

/** Runs `body` and cleans up, under a deadline: a broken transport more often hangs than throws. */
export async function runTrial(options: ConformanceOptions, body: Case): Promise<void> {
  const { transport, timeout = 90_000 } = options;
  const trial = new Trial(options, typeof transport === "function" ? await transport() : transport);
  const within = (limit: number, work: Promise<void>): Promise<void> =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        reject(new Error(`Still waiting for ${trial.waitingFor} after ${limit} ms.`));
      }, limit);
      work.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  try {
    await within(timeout, body(trial));
  } catch (error) {
    // The first failure is the one to report.
    await within(Math.min(timeout, 5000), trial.finish()).catch(() => {});
    throw error;
  }
  await within(timeout, trial.finish());
}
