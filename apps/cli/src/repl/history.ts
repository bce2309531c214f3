import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { note } from "../output.js";

/** How many lines are remembered. */
export const HISTORY_SIZE = 1000;

/** The lines typed in earlier sessions. Appending lets several prompts share the file. */
export class History {
  #path: string;

  constructor({ M2JS_HISTORY, XDG_STATE_HOME } = process.env) {
    const folder = XDG_STATE_HOME || join(homedir(), ".local", "state");
    this.#path = M2JS_HISTORY ?? join(folder, "m2js", "history");
  }

  #use<T>(work: (path: string) => T): T | undefined {
    try {
      return this.#path ? work(this.#path) : undefined;
    } catch (error) {
      note(`History is not saved: ${(error as Error).message}. Set M2JS_HISTORY to another file.`);
      this.#path = "";
      return undefined;
    }
  }

  /** The latest line first. */
  load(): string[] {
    const lines = this.#use((path) => {
      mkdirSync(dirname(path), { recursive: true });
      appendFileSync(path, "", { mode: 0o600 });
      const all = readFileSync(path, "utf8").split("\n").filter(Boolean);
      const latest = all.slice(-HISTORY_SIZE);
      if (all.length > 2 * HISTORY_SIZE) writeFileSync(path, `${latest.join("\n")}\n`);
      return latest;
    });
    return lines?.reverse() ?? [];
  }

  add(line: string): void {
    if (line.trim()) this.#use((path) => appendFileSync(path, `${line}\n`));
  }
}
