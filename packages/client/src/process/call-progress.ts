import type { Progress } from "../session/options.js";

/** A degree with its number of pairs, as `{3}(12)`, or a run of the letters that stand for pairs done. */
const STEP = /\{(?<degree>-?\d+)\}(?:\((?<pairs>\d+)\))?(?<letters>[a-z.]*)/g;

/** The engine breaks its lines anywhere, and starts the next with this. */
const LINE_BREAK = /\n *-- /g;

/** After the last pair comes a summary, with no space before it. */
const SUMMARY = /number of .*/s;

/** A step that is still being written is short, unless it has this many pairs. */
const LONGEST_STEP = 1 << 20;

/** The least time between two reports on one degree, in milliseconds. */
const PAUSE = 100;

/** How far one call has come, from the driver's reports and from the trace of M2's engine. */
export class CallProgress {
  readonly #listener: (progress: Progress) => void;
  readonly #decoder = new TextDecoder();
  #stage = "";
  /** The trace from the start of its last step on. */
  #pending = "";
  /** How many elements the steps before that one found. */
  #size = 0;
  #last: { readonly degree: number; readonly time: number } | undefined;

  constructor(listener: (progress: Progress) => void) {
    this.#listener = listener;
  }

  /** Takes a report of the form `stage;name=number;…`. */
  report(bytes: Uint8Array): void {
    const [stage, ...figures] = this.#decoder.decode(bytes).split(";");
    const numbers = figures
      .map((figure) => figure.split("="))
      .map(([name, text]) => [name, Number(text)]);
    this.#stage = stage;
    [this.#pending, this.#size, this.#last] = ["", 0, undefined];
    this.#listener({ stage, ...Object.fromEntries(numbers) });
  }

  /** Takes the next piece of the trace. */
  trace(text: string): void {
    const trace = (this.#pending + text).replace(LINE_BREAK, "").replace(SUMMARY, " ");
    const steps = [...trace.matchAll(STEP)];
    for (const [index, { groups = {} }] of steps.entries()) {
      const { degree, pairs, letters } = groups;
      // An `m` is a pair that gave a new element.
      const size = this.#size + letters.split("m").length - 1;
      const left = pairs && { size, pairsLeft: Math.max(0, Number(pairs) - letters.length) };
      const isWhole = index < steps.length - 1;
      if (left || isWhole || letters)
        this.#tell({ stage: this.#stage, degree: Number(degree), ...left });
      if (isWhole) this.#size = size;
    }
    this.#pending = trace.slice(steps.at(-1)?.index).slice(-LONGEST_STEP);
  }

  #tell(progress: Progress & { readonly degree: number }): void {
    const time = performance.now();
    if (this.#last?.degree === progress.degree && time - this.#last.time < PAUSE) return;
    this.#last = { degree: progress.degree, time };
    this.#listener(progress);
  }
}
