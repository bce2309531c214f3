import { find } from "../dom.js";
import { Editor } from "../editor.js";
import { LONGEST } from "../math.js";
import type { Runner } from "../runner.js";
import type { View } from "../view.js";
import { display, namesStarting } from "./operations.js";
import { Transcript } from "./transcript.js";

/** As at M2's prompt, a semicolon at the end hides the result. A comment may follow it. */
const isQuiet = (code: string): boolean => /;\s*$/.test(code.replace(/--[^"\n]*$/gm, ""));

/** M2 code on the page's session, with a transcript and a history. */
export class ConsoleView implements View {
  readonly name = "console";
  readonly initial = {};
  readonly examples = {
    "Betti table": { code: "S = QQ[a..d]\nbetti res monomialCurveIdeal(S, {1, 3, 4})" },
    Factoring: { code: "S = ZZ[u, v]\nfactor(u^12 - v^12)" },
    "Smith form": {
      code: "smithNormalForm matrix {{2, 4, 4}, {-6, 6, 12}, {10, -4, -16}}",
    },
  };
  readonly #form = find<HTMLFormElement>("#console form");
  readonly #editor = new Editor(this.#form, {
    wraps: true,
    numbersLines: false,
    complete: (start) => this.#complete(start),
    onKey: (key) => this.#onKey(key),
  });
  readonly #transcript = new Transcript();
  readonly #runner: Runner;
  readonly #history: string[] = [];
  /** The history as it is being browsed, with the unsent text last. Edits last until the next run. */
  #drafts = [""];
  #position = 0;
  #inputs = 0;

  constructor(runner: Runner, restart: () => void) {
    this.#runner = runner;
    find("#clear").addEventListener("click", () => this.#transcript.clear());
    find("#restart").addEventListener("click", restart);
  }

  /** Marks the place in the transcript above which nothing is defined any more. */
  noteFreshSession(): void {
    this.#inputs = 0;
    this.#transcript.note("A fresh Macaulay2 started. Its variables are empty.");
  }

  check(): void {
    this.#editor.mark([]);
  }

  async run(): Promise<void> {
    const code = this.#editor.text;
    if (code.trim() === "") return;
    await this.#runner.run(async ({ session }) => {
      if (this.#history.at(-1) !== code) this.#history.push(code);
      this.#drafts = [...this.#history, ""];
      this.#recall(this.#history.length);

      const number = ++this.#inputs;
      const { print, flush } = this.#transcript.input(number, code);
      try {
        const running = session.withOptions({ onOutput: print }).evaluate.ref(code);
        await using value = await running.finally(flush);
        const { columns } = this.#transcript;
        const shown = await display.on(session)(value, number, isQuiet(code), columns, LONGEST);
        if (shown) this.#transcript.result(number, shown);
      } catch (error) {
        this.#transcript.error(error);
        throw error;
      }
    });
  }

  async #complete(start: string): Promise<string[]> {
    const session = this.#runner.idleSession;
    // The loss of M2 has its own banner.
    return session
      ? namesStarting
          .on(session)(start)
          .catch(() => [])
      : [];
  }

  #recall(position: number): void {
    this.#position = position;
    this.#editor.type(this.#drafts[position]);
  }

  #onKey(key: string): boolean {
    if (key === "Enter") {
      this.#form.requestSubmit();
      return true;
    }
    const { text, cursor } = this.#editor;
    const isUp = key === "ArrowUp" && !text.slice(0, cursor).includes("\n");
    const isDown = key === "ArrowDown" && !text.includes("\n", cursor);
    const next = this.#position + (isUp ? -1 : 1);
    if (!(isUp || isDown) || !(next in this.#drafts)) return false;
    this.#drafts[this.#position] = text;
    this.#recall(next);
    return true;
  }
}
