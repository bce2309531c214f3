import { connect, type Socket } from "node:net";
import type { Duplex } from "node:stream";
import { M2Error } from "@m2js/protocol";
import ssh2, { type Client, type ClientChannel } from "ssh2";
import { KnownHost } from "../known-hosts.js";
import { type Command, Dropped, Link, Mismatched } from "../link.js";
import type { LoginRequest } from "../log-in.js";
import type { SshRemoteOptions } from "../options.js";
import { Questions } from "../questions.js";
import type { Hop } from "../route.js";
import { Credentials } from "./credentials.js";

const HUNG_UP = /host closed it|lost before handshake|ECONNRESET|EPIPE/;

type InfoHandler = (
  protocol: unknown,
  name: string,
  instructions: string,
  prompts: unknown[],
) => void;

/** ssh2 answers a request that has instructions but no prompts by itself, and has no event for it. */
function onInstructions(client: Client, listener: (text: string) => void): void {
  const inner = client as { _protocol?: { _handlers?: { USERAUTH_INFO_REQUEST?: InfoHandler } } };
  const handlers = inner._protocol?._handlers;
  const original = handlers?.USERAUTH_INFO_REQUEST;
  if (!original) return;
  handlers.USERAUTH_INFO_REQUEST = (protocol, name, instructions, prompts) => {
    if (!prompts?.length) listener(`${name}\n${instructions}`);
    original(protocol, name, instructions, prompts);
  };
}

/** A link through ssh2, which needs no other program. */
export class Ssh2Link extends Link {
  /** The one real socket, to the first hop. */
  readonly #socket: Socket;
  readonly #hops: readonly Hop[];
  readonly #options: SshRemoteOptions;
  readonly #questions: Questions;
  #client: Client | undefined;

  constructor(hops: readonly Hop[], { options, remembered }: LoginRequest) {
    super(hops, options);
    this.#hops = hops;
    this.#options = options;
    this.#questions = new Questions(this, options, remembered);
    this.#socket = connect({ host: hops[0].host, port: hops[0].port, noDelay: true });
  }

  async logIn(command: string): Promise<Command> {
    for (const hop of this.#hops) {
      const sock = this.#client ? await this.#tunnel(this.#client, hop) : this.#socket;
      this.#client = await this.#logInTo(hop, sock);
    }
    this.#questions.remember();
    this.#socket.on("data", () => this.onData());
    const first = await this.exec(command);
    if (first) return first;
    throw new M2Error(
      "connection",
      `${this.label} refused to run a command. Check that "ssh HOST true" succeeds.`,
    );
  }

  exec(command: string): Promise<Command | undefined> {
    return this.wait((resolve) => {
      this.#client?.exec(command, (error, stream) =>
        resolve(error ? undefined : this.#command(stream)),
      );
    });
  }

  hold(held: boolean): void {
    if (held) this.#socket.ref();
    else this.#socket.unref();
  }

  get traffic(): Link["traffic"] {
    return { read: this.#socket.bytesRead, written: this.#socket.bytesWritten };
  }

  override close(): void {
    this.#client?.end();
    super.close();
  }

  protected drop(): void {
    this.#socket.destroy();
  }

  #command(stream: ClientChannel): Command {
    stream.on("error", () => {});
    return {
      output: stream,
      exited: new Promise((resolve) => {
        const ended = (status?: number | null, signal?: string): void => {
          if (signal) resolve(`was killed by ${signal}`);
          else resolve(typeof status === "number" ? `exited with status ${status}` : "ended");
        };
        stream.once("exit", ended).once("close", ended);
      }),
      onErrorOutput: (listener) => stream.stderr.on("data", listener),
      write: (bytes, done) => this.#send(() => stream.write(bytes, done)),
      end: () => this.#send(() => stream.end()),
      nudge: () => this.#send(() => stream.setWindow(0, 0, 0, 0)),
      kill: async () => this.#send(() => stream.signal("KILL")),
      destroy: () => this.#send(() => stream.resume().close()),
    };
  }

  /** Without this, ssh2 sends the parts of one packet as several TCP segments. */
  #send(write: () => void): void {
    if (this.#socket.destroyed) return;
    this.#socket.cork();
    try {
      write();
    } finally {
      this.#socket.uncork();
    }
  }

  #tunnel(client: Client, { host, port, label }: Hop): Promise<Duplex> {
    this.stage = () => `${label} did not answer the jump host`;
    return this.wait((resolve) => {
      client.forwardOut("127.0.0.1", 0, host, port, (error, stream) => {
        if (!error) return resolve(stream);
        const advice = "Check the address as the jump host sees it, and that it allows forwarding";
        this.broken(`The jump host could not reach ${label}: ${error.message}. ${advice}`, error);
      });
    });
  }

  #logInTo(hop: Hop, sock: Duplex): Promise<Client> {
    const questions = this.#questions;
    const known = new KnownHost(hop, [this.#options.hostKey ?? []].flat());
    const credentials = new Credentials(hop, this.#options, questions, (error) => this.fail(error));
    const client = new ssh2.Client();
    let phase: "connecting" | "logging in" | "ready" = "connecting";

    const lost = (cause?: Error & { level?: string }): void => {
      // ssh2 goes on to the next key after an agent has declined to sign.
      if (cause?.level === "agent") return;
      // A failed attempt at several addresses has only a code.
      const why = cause?.message || (cause as NodeJS.ErrnoException)?.code || "the host closed it";
      if (phase === "logging in" && /authentication/i.test(why)) {
        this.fail(credentials.refusal(why));
      } else if (phase === "ready") {
        this.broken(`The connection to ${hop.label} was lost: ${why}`, cause);
      } else {
        let Failure = M2Error;
        if (phase === "connecting" && HUNG_UP.test(why)) Failure = Dropped;
        if (/no matching/i.test(why)) Failure = Mismatched;
        const message = `Could not connect to ${hop.label}: ${why}. Check that ssh can connect to it.`;
        this.fail(new Failure("connection", message, { cause }));
      }
    };
    client.on("error", lost).on("end", lost).on("close", lost);
    client.on("banner", (text) => questions.notice(text, hop, true));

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
      onInstructions(client, (text) => questions.notice(text, hop));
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
