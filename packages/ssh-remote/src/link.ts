import { connect, type Socket } from "node:net";
import type { Duplex } from "node:stream";
import { M2Error } from "@m2js/protocol";
import ssh2, { type Client, type ClientChannel } from "ssh2";
import { Credentials, type Dialogue } from "./credentials.js";
import { KnownHost } from "./known-hosts.js";
import { invalid, type SshRemoteOptions } from "./options.js";
import type { Hop } from "./route.js";

/** One SSH connection, through any jump hosts. Whatever waits on it is released when it fails. */
export class Link implements Dialogue {
  /** The one real socket, to the first hop. */
  readonly socket: Socket;
  /** Names the destination in messages. */
  readonly label: string;
  /** Says what the link is waiting for, should the time to connect run out. */
  stage: () => string;
  readonly #hops: readonly Hop[];
  readonly #options: SshRemoteOptions;
  readonly #listeners = new Set<(error: unknown) => void>();
  #failure: { readonly error: unknown } | undefined;
  #client: Client | undefined;
  #clock: NodeJS.Timeout | undefined;

  constructor(hops: readonly Hop[], options: SshRemoteOptions) {
    this.#hops = hops;
    this.#options = options;
    this.label = hops[hops.length - 1].label;
    this.stage = () => `${hops[0].label} did not answer. Check the host name and the port`;
    this.socket = connect({ host: hops[0].host, port: hops[0].port, noDelay: true });
    this.#startClock();
  }

  /** Logs in to each hop in turn. */
  async logIn(): Promise<void> {
    for (const hop of this.#hops) {
      const sock = this.#client ? await this.#tunnel(this.#client, hop) : this.socket;
      this.#client = await this.#logInTo(hop, sock);
    }
  }

  /** Has the destination's login shell run `command`. */
  exec(command: string): Promise<ClientChannel> {
    return this.wait((resolve) => {
      this.#client?.exec(command, (error, stream) => {
        if (!error) return resolve(stream);
        const advice = "m2js needs two command sessions on one connection (MaxSessions 2 or more)";
        this.#broken(`${this.label} refused to run a command: ${error.message}. ${advice}`, error);
      });
    });
  }

  /** Waits for `start` to call back, or rejects when the link fails. */
  wait<T>(start: (resolve: (value: T) => void) => void): Promise<T> {
    return new Promise((resolve, reject) => {
      this.onFailure(reject);
      if (this.#failure) return;
      start((value) => {
        this.#listeners.delete(reject);
        resolve(value);
      });
    });
  }

  /** Without this, ssh2 sends the parts of one packet as several TCP segments. */
  send(write: () => void): void {
    this.socket.cork();
    try {
      write();
    } finally {
      this.socket.uncork();
    }
  }

  /** Calls `listener` when the link fails, or now if it has. */
  onFailure(listener: (error: unknown) => void): void {
    if (this.#failure) listener(this.#failure.error);
    else this.#listeners.add(listener);
  }

  /** Drops the link. The first reason counts. */
  fail(error: unknown): void {
    if (this.#failure) return;
    this.#failure = { error };
    this.stopClock();
    this.socket.destroy();
    for (const listener of this.#listeners) listener(error);
    this.#listeners.clear();
  }

  /** Says goodbye to the host, and drops the link. */
  close(): void {
    this.#client?.end();
    this.#broken(`The connection to ${this.label} was closed`);
  }

  /** Ends the time limit on connecting. */
  stopClock(): void {
    clearTimeout(this.#clock);
  }

  async ask(question: () => string | Promise<string>): Promise<string> {
    this.stopClock();
    const answer: unknown = await question();
    if (typeof answer !== "string") {
      throw invalid(`password, passphrase and onPrompt must give a string, not ${typeof answer}.`);
    }
    if (!this.#failure) this.#startClock();
    return answer;
  }

  #startClock(): void {
    const { connectTimeout = 30_000 } = this.#options;
    this.#clock = setTimeout(() => {
      this.#broken(
        `Gave up connecting after ${connectTimeout} ms (connectTimeout): ${this.stage()}`,
      );
    }, connectTimeout);
  }

  #broken(message: string, cause?: unknown): void {
    this.fail(new M2Error("connection", `${message}.`, { cause }));
  }

  #tunnel(client: Client, { host, port, label }: Hop): Promise<Duplex> {
    this.stage = () => `${label} did not answer the jump host`;
    return this.wait((resolve) => {
      client.forwardOut("127.0.0.1", 0, host, port, (error, stream) => {
        if (!error) return resolve(stream);
        const advice = "Check the address as the jump host sees it, and that it allows forwarding";
        this.#broken(`The jump host could not reach ${label}: ${error.message}. ${advice}`, error);
      });
    });
  }

  #logInTo(hop: Hop, sock: Duplex): Promise<Client> {
    const { password, hostKey = [] } = this.#options;
    const isForAnotherHost = typeof password === "string" && hop.isJump;
    const options = isForAnotherHost ? { ...this.#options, password: undefined } : this.#options;
    const known = new KnownHost(hop, [hostKey].flat());
    const credentials = new Credentials(hop, options, this);
    const client = new ssh2.Client();
    let phase: "connecting" | "logging in" | "ready" = "connecting";

    const lost = (error?: Error & { level?: string }): void => {
      // ssh2 goes on to the next key after an agent has declined to sign.
      if (error?.level === "agent") return;
      // A failed attempt at several addresses has only a code.
      const why = error?.message || (error as NodeJS.ErrnoException)?.code || "the host closed it";
      if (phase === "logging in" && /authentication/i.test(why)) {
        this.fail(credentials.refusal(why));
      } else if (phase === "ready") {
        this.#broken(`The connection to ${hop.label} was lost: ${why}`, error);
      } else {
        const advice = "Check that ssh can connect to it";
        this.#broken(`Could not connect to ${hop.label}: ${why}. ${advice}`, error);
      }
    };
    client.on("error", lost).on("end", lost).on("close", lost);

    return this.wait((resolve) => {
      client.once("ready", () => {
        phase = "ready";
        resolve(client);
      });
      client.connect({
        sock,
        username: hop.user,
        // The link keeps the time: ssh2's timers would count prompts and keep the program alive.
        readyTimeout: 0,
        algorithms: { serverHostKey: known.algorithms },
        hostVerifier: this.#verifier(known),
        authHandler: (accepted, _partial, next) => {
          phase = "logging in";
          this.stage = () => `the login to ${hop.label} did not finish`;
          credentials
            .next(accepted)
            .then(next)
            .catch((error) => this.fail(error));
        },
      });
    });
  }

  /** ssh2 asks again at each change of session keys, when the host key must be the same. */
  #verifier(known: KnownHost): (key: Buffer) => boolean {
    let verified: Buffer | undefined;
    return (key) => {
      try {
        if (!verified) known.verify(key);
        verified ??= Buffer.from(key);
        return verified.equals(key);
      } catch (error) {
        this.fail(error);
        return false;
      }
    };
  }
}
