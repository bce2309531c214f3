import { find, html, messageOf, oncePerFrame } from "./dom.js";
import { Editor } from "./editor.js";
import type { Runner } from "./runner.js";
import type { View } from "./view.js";

/** Characters shown of one text. An endless loop of prints must leave the page able to stop it. */
const MOST_SHOWN = 20_000;

const ending = (text: string): string =>
  text.length > MOST_SHOWN ? `[earlier output left out]\n${text.slice(-MOST_SHOWN)}` : text;

const beginning = (text: string): string =>
  text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN)}\n[the rest left out]` : text;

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
  readonly #editor = new Editor(this.#form);
  readonly #transcript = find(".transcript");
  readonly #runner: Runner;
  readonly #history: string[] = [];
  /** The history as it is being browsed, with the unsent text last. Edits last until the next run. */
  #drafts = [""];
  #position = 0;

  constructor(runner: Runner, restart: () => void) {
    this.#runner = runner;
    this.#editor.area.addEventListener("keydown", (event) => this.#onKey(event));
    find("#clear").addEventListener("click", () => this.#transcript.replaceChildren());
    find("#restart").addEventListener("click", restart);
  }

  /** Marks the place in the transcript above which nothing is defined any more. */
  noteFreshSession(): void {
    if (!this.#transcript.hasChildNodes()) return;
    this.#add(html("p", { class: "note" }, "A fresh Macaulay2 started. Its variables are empty."));
  }

  check(): void {
    this.#editor.mark([]);
  }

  async run(): Promise<void> {
    const code = this.#editor.area.value;
    if (code.trim() === "") return;
    await this.#runner.run(async ({ session }) => {
      if (this.#history.at(-1) !== code) this.#history.push(code);
      this.#drafts = [...this.#history, ""];
      this.#recall(this.#history.length);

      const printed = html("pre", { class: "printed" });
      this.#add(html("pre", { class: "input" }, code), printed);
      let output = "";
      const paint = (): void => {
        printed.textContent = ending(output);
        this.#add();
      };
      const repaint = oncePerFrame(paint);
      const onOutput = (text: string): void => {
        output = (output + text).slice(-MOST_SHOWN - 1);
        repaint();
      };
      try {
        const { pretty, type } = await session.withOptions({ onOutput }).run(code).finally(paint);
        if (pretty === "") return;
        this.#add(html("pre", { class: "value" }, beginning(pretty)), html("small", {}, type));
      } catch (error) {
        this.#add(html("pre", { class: "error" }, beginning(messageOf(error))));
        throw error;
      }
    });
  }

  #add(...elements: HTMLElement[]): void {
    this.#transcript.append(...elements);
    this.#transcript.scrollTop = this.#transcript.scrollHeight;
  }

  #recall(position: number): void {
    this.#position = position;
    this.#editor.area.value = this.#drafts[position];
    this.#form.dispatchEvent(new Event("input"));
  }

  #onKey(event: KeyboardEvent): void {
    if (event.shiftKey || event.ctrlKey || event.metaKey || event.isComposing) return;
    const { value, selectionStart } = this.#editor.area;
    const isUp = event.key === "ArrowUp" && !value.slice(0, selectionStart).includes("\n");
    const isDown = event.key === "ArrowDown" && !value.includes("\n", selectionStart);
    const next = this.#position + (isUp ? -1 : 1);
    if (event.key === "Enter") {
      event.preventDefault();
      this.#form.requestSubmit();
    } else if ((isUp || isDown) && next in this.#drafts) {
      event.preventDefault();
      this.#drafts[this.#position] = value;
      this.#recall(next);
    }
  }
}
