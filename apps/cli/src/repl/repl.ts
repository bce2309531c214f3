import { type CompleterResult, createInterface, type Interface } from "node:readline";
import { connect, M2Error, type Session } from "m2js";
import type { ConnectionFlags } from "../command.js";
import { EXIT_CODES, reportFailure } from "../failure.js";
import { inspect } from "../m2-code.js";
import { note } from "../output.js";
import { sshQuestions } from "../ssh-questions.js";
import { StatusLine } from "../status-line.js";
import { transportOptions } from "../work.js";
import { Conversation } from "./conversation.js";
import { HISTORY_SIZE, History } from "./history.js";
import { completions } from "./operations.js";

const UNFINISHED = "The input ends in the middle of a statement. Close its brackets and strings.";

/** Reads lines, and hands each whole statement to the conversation. */
class Prompt {
  readonly #conversation: Conversation;
  readonly #reader: Interface;
  readonly #isTerminal = process.stdin.isTTY && process.stdout.isTTY;
  /** Lines typed or pasted ahead, which Ctrl-C drops. */
  #waiting: string[] = [];
  /** The lines so far of a statement that is still open. */
  #open: string[] = [];
  #isClosed = false;
  #wake = (): void => {};

  constructor(session: Session) {
    this.#conversation = new Conversation(session);
    const history = this.#isTerminal ? new History() : undefined;
    this.#reader = createInterface({
      input: process.stdin,
      output: this.#isTerminal ? process.stdout : undefined,
      crlfDelay: Infinity,
      history: history?.load(),
      historySize: HISTORY_SIZE,
      completer: (line: string, done: (error: null, result: CompleterResult) => void) => {
        const start = /\p{L}[\p{L}\d']*$/u.exec(line)?.[0];
        // M2 answers one call at a time, and readline hears no Ctrl-C while it waits.
        if (!start || this.#conversation.isBusy) return done(null, [[], ""]);
        const names = completions(session, start).catch(() => []);
        void names.then((found) => done(null, [found, start]));
      },
    });
    this.#reader.on("line", (line) => {
      history?.add(line);
      this.#waiting.push(line);
      this.#wake();
    });
    this.#reader.on("close", () => {
      this.#isClosed = true;
      this.#wake();
    });
    this.#reader.on("SIGINT", () => this.#interrupt());
    // Raw mode turns Ctrl-C into a key. This is for `kill -INT`, and for input from a pipe.
    process.on("SIGINT", () =>
      this.#isTerminal ? this.#interrupt() : process.exit(EXIT_CODES.interrupted),
    );
  }

  #promptText(): string {
    const first = `i${this.#conversation.number} : `;
    return this.#open.length > 0 ? " ".repeat(first.length) : first;
  }

  #interrupt(): void {
    const hadText = this.#open.length > 0 || this.#reader.line !== "";
    [this.#waiting, this.#open] = [[], []];
    this.#reader.write(null, { ctrl: true, name: "e" });
    this.#reader.write(null, { ctrl: true, name: "u" });
    if (this.#conversation.isBusy) this.#conversation.interrupt();
    else {
      process.stdout.write(hadText ? "^C\n" : "^C (Ctrl-D leaves)\n");
      this.#wake();
    }
  }

  async #nextLine(): Promise<string | undefined> {
    while (this.#waiting.length === 0 && !this.#isClosed) {
      this.#reader.setPrompt(this.#promptText());
      this.#reader.prompt(true);
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    this.#reader.setPrompt("");
    return this.#waiting.shift();
  }

  /** Runs until the input ends or the user leaves, and gives the exit code. */
  async run(): Promise<number> {
    try {
      for (let line = await this.#nextLine(); line !== undefined; line = await this.#nextLine()) {
        if (!this.#isTerminal) process.stdout.write(`${this.#promptText()}${line}\n`);
        this.#open.push(line.replace(/^\ufeff/, ""));
        const typed = inspect(this.#open.join("\n"));
        if (typed.isOpen) continue;
        this.#open = [];
        if (!typed.isEmpty && !(await this.#conversation.answer(typed))) break;
      }
      if (this.#isTerminal && this.#isClosed) process.stdout.write("\n");
    } finally {
      this.#reader.close();
    }
    if (this.#isTerminal) return 0;
    if (this.#open.length > 0) return reportFailure(new M2Error("parse", UNFINISHED));
    return this.#conversation.lastFailure;
  }
}

/** Runs `m2js repl`. */
export async function runRepl(flags: ConnectionFlags): Promise<void> {
  const status = new StatusLine("Starting Macaulay2");
  const options = { ...transportOptions(flags), ssh: sshQuestions(status), timeout: flags.timeout };
  await using session = await connect(options).finally(() => status.stop());
  if (process.stdin.isTTY) {
    const keys = "Tab completes, Ctrl-C interrupts, Ctrl-D leaves.";
    note(`Macaulay2 ${session.version} (${session.transport.name}). ${keys}\n`);
  }
  process.exitCode = await new Prompt(session).run();
}
