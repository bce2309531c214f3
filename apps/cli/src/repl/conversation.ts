import type { Session } from "m2js";
import { hasExited, Interrupted, reportFailure } from "../failure.js";
import type { Typed } from "../m2-code.js";
import { note } from "../output.js";
import { StatusLine } from "../status-line.js";
import { display } from "./operations.js";

/** The numbered inputs and outputs of a prompt, on one session. */
export class Conversation {
  /** The number of the next input. */
  number = 1;
  /** The exit code for the last input that failed; 0 if none has. */
  lastFailure = 0;
  readonly #session: Session;
  #running: AbortController | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  get isBusy(): boolean {
    return this.#running !== undefined;
  }

  /** Stops the input that is running. */
  interrupt(): void {
    this.#running?.abort(new Interrupted());
  }

  /** Runs one input and shows its result. Resolves to whether the user wants to go on. */
  async answer(typed: Typed): Promise<boolean> {
    const word = typed.code.trim();
    if (/^(?:exit|quit)(?:\(\)| 0)?$/.test(word)) return false;
    try {
      if (word === "restart") await this.#restart();
      else await this.#evaluate(typed, this.number++);
    } catch (error) {
      if (hasExited(error)) return false;
      this.lastFailure = reportFailure(error);
      if (this.#session.isLost) {
        await this.#restart();
        note("Macaulay2 has been started afresh: your variables are gone.");
      }
    }
    process.stdout.write("\n");
    return true;
  }

  async #restart(): Promise<void> {
    await this.#session.restart();
    this.number = 1;
  }

  async #evaluate({ code, isQuiet }: Typed, number: number): Promise<void> {
    const status = new StatusLine("Running");
    this.#running = new AbortController();
    const session = this.#session.withOptions({
      signal: this.#running.signal,
      onOutput: (text) => status.write(process.stdout, text),
    });
    try {
      await using value = await session.evaluate.ref(code);
      await display.on(session)(value, number, isQuiet, process.stdout.columns ?? 0);
    } finally {
      this.#running = undefined;
      status.stop();
      if (status.isMidLine) process.stdout.write("\n");
    }
  }
}
