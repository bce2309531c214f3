import { constants } from "node:os";
import type { Note } from "./notes.js";

/** Enough to see past the stack trace that M2 prints as it dies. */
const KEPT_BYTES = 16_384;
const KEPT_MESSAGES = 8;

/** What is known about a launch, from which its launcher explains a failure. */
export class Evidence {
  /** Whether M2's command has started. */
  started = false;
  /** Whether the scripts ran to their end. If not, the transport knows best what happened. */
  finished = false;
  /** A program that the scripts could not find. */
  missing: string | undefined;
  /** The container engine that the scripts chose. */
  engine = "podman";
  /** The limit for which the sandbox was stopped from outside. */
  limit: string | undefined;
  /** M2's exit status as a shell gives it, and its CPU time in milliseconds. */
  exit: { readonly status: number; readonly cpuTime: number } | undefined;
  /** The last lines that the engine or `srun` printed. */
  readonly messages: string[] = [];
  readonly #chunks: Uint8Array[] = [];
  #size = 0;

  /** Records a note or some output. */
  add(item: Note | Uint8Array): void {
    if (item instanceof Uint8Array) {
      this.#chunks.push(item);
      this.#size += item.length;
      if (this.#size >= 2 * KEPT_BYTES) this.#trim();
    } else if (item.kind === "started") this.started = true;
    else if (item.kind === "finished") this.finished = true;
    else if (item.kind === "missing") this.missing = item.text;
    else if (item.kind === "engine") this.engine = item.text;
    else if (item.kind === "limit") this.limit = item.text;
    else if (item.kind === "message" && !this.messages.includes(item.text)) {
      if (this.messages.push(item.text) > KEPT_MESSAGES) this.messages.shift();
    } else if (item.kind === "exited") {
      const [status = 0, ticks = 0] = item.text.split(" ").map(Number);
      this.exit = { status, cpuTime: ticks * 10 };
    }
  }

  #trim(): Buffer {
    const tails = this.#chunks.splice(0).map((chunk) => chunk.subarray(-KEPT_BYTES));
    const kept = Buffer.concat(tails).subarray(-KEPT_BYTES);
    this.#chunks.push(kept);
    this.#size = kept.length;
    return kept;
  }

  /** The end of the output. */
  get output(): string {
    return this.#trim().toString();
  }

  /** What the launcher's programs said before M2 could start. */
  get complaint(): string {
    const lines = [...this.output.split("\n").slice(-KEPT_MESSAGES), ...this.messages];
    return lines.filter((line) => line.trim()).join("\n") || "(no message)";
  }

  /** How M2 ended, such as `"was killed by SIGSEGV"`, if that was seen. */
  get ending(): string | undefined {
    if (!this.exit) return undefined;
    const { status } = this.exit;
    const signal = Object.entries(constants.signals).find(([, number]) => number === status - 128);
    return signal ? `was killed by ${signal[0]}` : `exited with status ${status}`;
  }
}
