import { progressText } from "@m2js/client/internal";
import type { Progress } from "m2js";
import { isTerminal, styleText } from "./style.js";

/** Work that ends sooner than this shows nothing. */
const QUIET_TIME = 1000;

function elapsedText(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** One line on a terminal's stderr that shows how long work has taken, and leaves no trace. */
export class StatusLine {
  /** What is being done. */
  label: string;
  readonly #started = performance.now();
  readonly #timer: NodeJS.Timeout | undefined;
  #progress = "";
  #isShown = false;
  #isMidLine = false;

  constructor(label: string) {
    this.label = label;
    if (isTerminal(process.stderr)) this.#timer = setInterval(() => this.#draw(), 200).unref();
  }

  /** Shows an operation's progress beside the time. With no terminal, M2 need not report any. */
  get onProgress(): ((progress: Progress) => void) | undefined {
    if (!this.#timer) return undefined;
    return (progress) => {
      this.#progress = `; ${progressText(progress)}`;
    };
  }

  #draw(): void {
    const elapsed = performance.now() - this.#started;
    if (elapsed < QUIET_TIME || this.#isMidLine) return;
    const text = `${this.label}… ${elapsedText(elapsed)}${this.#progress} (Ctrl-C interrupts)`;
    // A line that wraps could not be erased.
    const fitting = text.slice(0, (process.stderr.columns || 80) - 1);
    process.stderr.write(`\r${styleText("dim", fitting)}\x1b[K`);
    this.#isShown = true;
  }

  #erase(): void {
    if (this.#isShown) process.stderr.write("\r\x1b[K");
    this.#isShown = false;
  }

  /** Writes text that the status must not run into. */
  write(stream: NodeJS.WriteStream, text: string): void {
    this.#erase();
    stream.write(text);
    if (text) this.#isMidLine = !text.endsWith("\n");
  }

  /** Whether what was written last did not end its line. */
  get isMidLine(): boolean {
    return this.#isMidLine;
  }

  /** Takes the status away for good. */
  stop(): void {
    clearInterval(this.#timer);
    this.#erase();
  }
}
