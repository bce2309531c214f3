import { randomBytes } from "node:crypto";
import { stripVTControlCharacters } from "node:util";
import { ByteQueue } from "@m2js/protocol";
import type { ClientChannel } from "ssh2";
import type { Link } from "./link.js";
import { quote } from "./quote.js";

/** How much of a shell's other output is kept for error messages. */
const NOISE_KEPT = 2000;

/**
 * A POSIX shell on the host, which reads scripts from its input and may end up as M2. Scripts
 * answer with `say WORD`, a line with a random mark that no start-up file's output can imitate.
 */
export class RemoteShell {
  readonly stream: ClientChannel;
  /** Resolves with how the process ended, such as "exited with status 1". */
  readonly exited: Promise<string>;
  readonly #link: Link;
  readonly #mark: string;
  readonly #queue: ByteQueue;
  #unread: Uint8Array | undefined;
  #noise = "";
  #received = 0;

  /** Starts a shell. Its first answer is its process id, which is also that of its group. */
  static async start(link: Link): Promise<RemoteShell> {
    const mark = `m2js-${randomBytes(8).toString("hex")}`;
    // The login shell may be csh or fish, whose quoting differs, so it sees no text of the user's.
    const stream = await link.exec(`exec /bin/sh -c 'echo; echo ${mark} $$; exec /bin/sh -s'`);
    return new RemoteShell(link, stream, mark);
  }

  private constructor(link: Link, stream: ClientChannel, mark: string) {
    this.stream = stream;
    this.#link = link;
    this.#mark = mark;
    this.#queue = new ByteQueue(stream);
    stream.on("data", (chunk: Buffer) => {
      this.#received += chunk.length;
      this.#queue.push(chunk);
    });
    stream.stderr.on("data", (chunk: Buffer) => this.#overhear(chunk));
    stream.on("error", () => {}).on("close", () => this.#queue.end());
    link.onFailure((error) => this.#queue.end(error as Error));
    this.exited = new Promise((resolve) => {
      const ended = (status?: number | null, signal?: string): void => {
        if (signal) resolve(`was killed by ${signal}`);
        else resolve(typeof status === "number" ? `exited with status ${status}` : "ended");
      };
      stream.once("exit", ended).once("close", ended);
    });
    stream.once("exit", () => this.#endWhenQuiet());
  }

  /** What the host printed beside its answers, as the end of an error message. */
  get printed(): string {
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
    this.#link.send(() => this.stream.write(`${line}\n`));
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

  #overhear(bytes: Buffer): void {
    this.#noise = (this.#noise + bytes.toString()).slice(-NOISE_KEPT);
  }

  /** A program left in the background may hold the output open: stop once nothing is coming. */
  #endWhenQuiet(): void {
    let seen = -1;
    const timer = setInterval(() => {
      if (this.#received === seen && !this.stream.isPaused()) this.#queue.end();
      seen = this.#received;
    }, 1000).unref();
    this.#link.onFailure(() => clearInterval(timer));
  }
}
