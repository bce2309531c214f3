import { randomBytes } from "node:crypto";
import { stripVTControlCharacters } from "node:util";
import { ByteQueue, M2Error } from "@m2js/protocol";
import type { Command, Link } from "../link.js";
import { quote } from "../quote.js";

const ADVICE = '. Check that "ssh HOST true" succeeds without input';

/** How much of a shell's other output is kept for error messages. */
const NOISE_KEPT = 2000;

/**
 * A POSIX shell on the host, which reads scripts from its input and may end up as M2. Scripts
 * answer with `say WORD`, a line with a random mark that no start-up file's output can imitate.
 */
export class RemoteShell {
  /** Its process id, which is also that of its group, once it has started. */
  group = "";
  /** Resolves with how the process ended, such as "exited with status 1", or when it is given up. */
  readonly exited: Promise<string>;
  /** Resolves when no more output will come. */
  readonly drained: Promise<void>;
  readonly #label: string;
  readonly #command: Command;
  readonly #mark: string;
  readonly #queue: ByteQueue;
  /** What is to be called when it is given up. */
  readonly #atEnd = new Set<() => void>();
  #isDestroyed = false;
  #markDrained!: () => void;
  #unread: Uint8Array | undefined;
  #noise = "";
  #received = 0;

  /** The command that starts a shell, and the mark on that shell's answers. */
  static newCommand(): { mark: string; command: string } {
    const mark = `m2js-${randomBytes(8).toString("hex")}`;
    // The login shell may be csh or fish, whose quoting differs, so it sees no text of the user's.
    return { mark, command: `exec /bin/sh -c 'echo; echo ${mark} $$; exec /bin/sh -s'` };
  }

  constructor(link: Link, command: Command, mark: string, onDestroyed?: () => void) {
    const { output } = command;
    this.#label = link.label;
    this.#command = command;
    this.#mark = mark;
    this.#queue = new ByteQueue(output);
    this.drained = new Promise((resolve) => {
      this.#markDrained = resolve;
    });
    this.exited = new Promise((resolve) => {
      void command.exited.then(resolve);
      this.#atEnd.add(() => resolve("is out of reach"));
    });
    output.on("data", (chunk: Buffer) => {
      this.#received += chunk.length;
      this.#queue.push(chunk);
    });
    output.once("close", () => this.#endOutput()).resume();
    if (output.readableEnded) this.#endOutput();
    command.onErrorOutput((chunk) => this.#overhear(chunk));
    void command.exited.then(() => this.#endWhenQuiet());
    if (onDestroyed) this.#atEnd.add(onDestroyed);
    this.#atEnd.add(link.onFailure((error) => this.destroy(error)));
  }

  /** Waits until it runs. */
  async start(): Promise<void> {
    const pid = await this.answer();
    if (!pid || !/^\d+$/.test(pid)) throw await this.endedError("The login shell", ADVICE);
    this.group = pid;
  }

  /** What to say if `start` takes too long. */
  get notStarted(): string {
    return `the login shell on ${this.#label} did not start m2js${ADVICE}${this.#printed}`;
  }

  /** The error for a shell that has ended instead of answering. `what` was to answer. */
  async endedError(what: string, advice = ""): Promise<M2Error> {
    const how = await this.exited;
    return new M2Error("connection", `${what} on ${this.#label} ${how}${advice}${this.#printed}`);
  }

  /** What the host printed beside its answers, as the end of an error message. */
  get #printed(): string {
    const text = stripVTControlCharacters(this.#noise).trim();
    return text ? `. It printed:\n${text}` : "";
  }

  /** Runs `script` with `words` as its arguments, and gives its first answer. */
  run(script: string, ...words: string[]): Promise<string | undefined> {
    const say = `mark=${this.#mark}; say() { printf '\\n%s %s\\n' "$mark" "$*"; }`;
    // One group, and then nothing until it answers: a shell reads ahead, past what it runs.
    return this.ask(`{ ${say}\nset -- ${words.map(quote).join(" ")}\n${script}\n}`);
  }

  /** Sends a line and gives the next answer. */
  ask(line: string): Promise<string | undefined> {
    void this.write(`${line}\n`);
    return this.answer();
  }

  /** The next answer, or `undefined` if the shell ends first. */
  async answer(): Promise<string | undefined> {
    const start = `\n${this.#mark} `;
    let seen = Buffer.alloc(0);
    for (let chunk = await this.read(); chunk; chunk = await this.read()) {
      const held = seen.length;
      seen = Buffer.concat([seen, chunk]);
      const at = seen.indexOf(start);
      const end = at < 0 ? -1 : seen.indexOf("\n", at + start.length);
      this.#overhear(seen.subarray(held, at < 0 ? undefined : at));
      if (end >= 0) {
        if (end + 1 < seen.length) this.#unread = seen.subarray(end + 1);
        return seen.toString("utf8", at + start.length, end);
      }
      seen = seen.subarray(at < 0 ? -start.length : at);
    }
    return undefined;
  }

  /** The next bytes of its output; `null` at their end. Rejects if the link has failed. */
  read(): Promise<Uint8Array | null> {
    const unread = this.#unread;
    this.#unread = undefined;
    return unread ? Promise.resolve(unread) : this.#queue.read();
  }

  /** Resolves when the bytes have left, or never will. */
  write(bytes: Uint8Array | string): Promise<void> {
    return new Promise((resolve) => {
      if (this.#isDestroyed) return resolve();
      this.#atEnd.add(resolve);
      this.#command.write(bytes, () => {
        this.#atEnd.delete(resolve);
        resolve();
      });
    });
  }

  endInput(): void {
    if (!this.#isDestroyed) this.#command.end();
  }

  /** Sends a packet that has no effect. */
  nudge(): void {
    if (!this.#isDestroyed) this.#command.nudge();
  }

  /** Tries to kill it without the watchdog. */
  kill(): Promise<void> {
    return this.#command.kill(this.group);
  }

  /** Gives it up. After the output so far, reads give `null` or reject with `reason`. */
  destroy(reason?: unknown): void {
    if (this.#isDestroyed) return;
    this.#isDestroyed = true;
    this.#endOutput(reason);
    this.#command.destroy();
    for (const listener of this.#atEnd) listener();
    this.#atEnd.clear();
  }

  #endOutput(reason?: unknown): void {
    this.#queue.end(reason as Error | undefined);
    this.#markDrained();
  }

  #overhear(bytes: Buffer): void {
    this.#noise = (this.#noise + bytes.toString()).slice(-NOISE_KEPT);
  }

  /** A program left in the background may hold the output open: stop once nothing is coming. */
  #endWhenQuiet(): void {
    let seen = -1;
    const timer = setInterval(() => {
      if (this.#received === seen && !this.#command.output.isPaused()) this.#endOutput();
      seen = this.#received;
    }, 1000).unref();
    void this.drained.then(() => clearInterval(timer));
  }
}
