import { inspect } from "node:util";
import { Draw } from "./draw.js";
import { SETTINGS } from "./settings.js";

/** How one operation is compared. */
export interface Kind {
  /** The session's method. */
  operation: string;
  /** The settings that it works in. */
  over(setting): boolean;
  /** Draws a case. */
  draw(draw: Draw): {
    args: unknown[];
    /** Options beside `{ ring }`; `null` for an operation that gets none at all. */
    options?: object | null;
    /** Singular expressions that must all be 1. A boolean stands for a test made in JavaScript. */
    holds(result): string | boolean | (string | boolean)[];
  };
}

const show = (value) => {
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  if (value?.constructor !== Object) return String(value);
  return inspect(Object.fromEntries(Object.entries(value).map(([key, x]) => [key, show(x)])));
};

/** Runs cases on one session and one Singular. */
export class Comparison {
  #rings = new Map();

  constructor(
    readonly session,
    readonly singular,
    /** M2 randomises, so each case is run this often. */
    readonly repeats = 2,
  ) {}

  /**
   * Runs the case of a kind that `seed` determines. The outcome is "agreed", "disagreed" (which
   * takes in an error of m2js), or for a time-out or a failure of Singular "unanswered".
   */
  async run(kind: Kind, seed) {
    const key = `${kind.operation} ${seed}`;
    const setting = new Draw(`setting ${key}`).pick(SETTINGS.filter(kind.over));
    if (!this.#rings.has(setting)) this.#rings.set(setting, await setting.make(this.session));
    const ring = this.#rings.get(setting);
    const { args, options = {}, holds } = kind.draw(new Draw(key, setting, ring));
    const end = (outcome, why) => ({
      outcome,
      text: `${key}: ${show(args)} ${show(options)} in ${setting.name}: ${why}`,
    });

    const confirmed = new Set();
    for (let repeat = 0; repeat < this.repeats; repeat++) {
      let result: unknown;
      try {
        result = await this.session[kind.operation](
          ...args,
          ...(options ? [{ ring, ...options }] : []),
        );
      } catch (error) {
        return end(error.code === "timeout" ? "unanswered" : "disagreed", `m2js: ${error.message}`);
      }
      for (const test of [holds(result)].flat()) {
        if (test === true || confirmed.has(test)) continue;
        const answer = test === false ? "0" : await this.singular.print(setting, test);
        if (answer === "0") return end("disagreed", `m2js gave ${show(result)}; ${test} is 0`);
        if (answer !== "1") return end("unanswered", `Singular: ${answer ?? "no answer"}; ${test}`);
        confirmed.add(test);
      }
    }
    return end("agreed", "");
  }
}
