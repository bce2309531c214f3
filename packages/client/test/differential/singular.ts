import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";

const PROCEDURES = ["procedures.sing", "textbook.sing"]
  .map((name) => readFileSync(new URL(name, import.meta.url), "utf8"))
  .join("\n");
const END = "@end";

/** Singular can loop for ever in a small characteristic. Processor time, since load stretches the clock. */
const PATIENCE_SECONDS = 2;

function processorSeconds(pid) {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(" ").slice(13, 15);
  return (Number(user) + Number(system)) / 100;
}

/** One Singular that stays up, and is started anew when it has crashed or taken too long. */
export class Singular {
  #child;
  #rings = new Map();
  #output = "";
  #onOutput = () => {};

  /** What Singular prints for an expression in a setting's ring; `undefined` if it gives up. */
  async print(setting, expression) {
    const child = this.#child ?? this.#start();
    const isNew = !this.#rings.has(setting);
    if (isNew) this.#rings.set(setting, `ring${this.#rings.size}`);
    const name = this.#rings.get(setting);
    const enter = isNew
      ? `ring ${name} = ${setting.singular}; short = 0; ideal rel = ${setting.relations ?? 0};`
      : `setring ${name};`;

    const limit = processorSeconds(child.pid) + PATIENCE_SECONDS;
    const watch = setInterval(() => {
      const isRunning = child.exitCode === null && child.signalCode === null;
      if (isRunning && processorSeconds(child.pid) > limit) child.kill("SIGKILL");
    }, 250);
    this.#output = "";
    await new Promise<void>((resolve) => {
      this.#onOutput = () => {
        if (this.#child !== child || this.#output.endsWith(`${END}\n`)) resolve();
      };
      child.stdin.write(`${enter}\nprint(${expression});\nprint("${END}");\n`);
    });
    clearInterval(watch);
    if (this.#child !== child) return undefined;
    const lines = this.#output.trim().split("\n").slice(0, -1);
    return lines.filter((line) => !line.startsWith("//")).join("\n");
  }

  close() {
    this.#child?.kill("SIGKILL");
  }

  #start() {
    const child = spawn("Singular", ["-q", "-t", "--no-rc", "--no-warn", "--random=1"]);
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => {
        this.#output += text;
        this.#onOutput();
      });
    }
    child.stdin.on("error", () => {});
    child.on("close", () => {
      this.#child = undefined;
      this.#rings.clear();
      this.#onOutput();
    });
    child.stdin.write(PROCEDURES);
    this.#child = child;
    return child;
  }
}

// Singular reads u^2/3 as a power with the exponent 2/3.
export const poly = (f) => `poly(${String(f).replace(/(\w\^\d+)\//g, "($1)/")})`;

/** An Ideal or an array of polynomials. */
export const ideal = (I) => `ideal(${(I.generators ?? I).map(poly).join(", ") || 0})`;

export const ideals = (list) => `list(${list.map(ideal).join(", ")})`;

/** A Matrix with at least one row and column. */
export const matrix = (M) => `matrix(${ideal(M.rows.flat())}, ${M.rowCount}, ${M.columnCount})`;

/** The module that a Matrix's columns generate. */
export const columns = (M) =>
  M.columnCount === 0 ? "module(poly(0) * gen(1))" : `module(${matrix(M)})`;
