import { copy } from "../clipboard.js";
import { button, find, html, messageOf, oncePerFrame } from "../dom.js";
import { folded } from "../folding.js";
import { typeset } from "../math.js";
import type { Display } from "./operations.js";

/** Characters shown of one text. An endless loop of prints must leave the page able to stop it. */
const MOST_SHOWN = 20_000;

/** In pixels: of a character, and of the margins with the numbers. */
const WIDTH = { character: 8.3, margins: 90 };

const ending = (text: string): string =>
  text.length > MOST_SHOWN ? `[earlier output left out]\n${text.slice(-MOST_SHOWN)}` : text;

const beginning = (text: string): string =>
  text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN)}\n[the rest left out]` : text;

/** No line breaks between `\left` and `\right`, so what is one line high does without them. */
function breakable(latex: string): string {
  if (latex.includes("\\begin")) return latex;
  return latex.replace(/\\(left|right)(?![a-z])\.?/g, "").replaceAll(",\\:", ",\\:\\allowbreak ");
}

/** The console's inputs and results, numbered as at M2's prompt. */
export class Transcript {
  readonly #element = find(".transcript");

  /** How many characters fit in a line. */
  get columns(): number {
    return Math.max(24, Math.floor((this.#element.clientWidth - WIDTH.margins) / WIDTH.character));
  }

  clear(): void {
    this.#element.replaceChildren();
  }

  /** Adds a remark, unless there is nothing above for it to be about. */
  note(text: string): void {
    if (this.#element.hasChildNodes()) this.#add(html("p", { class: "note" }, text));
  }

  /** Adds an input. What it prints goes to `print`; `flush` shows the last of that at once. */
  input(number: number, code: string): { print(text: string): void; flush(): void } {
    const printed = html("pre", { class: "printed" });
    const input = html("pre", { class: "input" }, code);
    this.#add(html("div", { "data-number": `i${number}` }, input), printed);
    let output = "";
    const flush = (): void => {
      printed.textContent = ending(output);
      this.#add();
    };
    const repaint = oncePerFrame(flush);
    const print = (text: string): void => {
      output = (output + text).slice(-MOST_SHOWN - 1);
      repaint();
    };
    return { print, flush };
  }

  /** Adds a result: typeset if it can be, with a button for M2's own text. */
  result(number: number, [type, text, latex]: Display): void {
    const plain = html("pre", { class: "value" }, beginning(text));
    const formula = latex === null ? undefined : typeset(breakable(latex));
    const tools = html("div", { class: "tools" }, html("small", {}, type));
    if (latex !== null && formula) {
      plain.hidden = true;
      const toggle = button("As text", () => {
        [plain.hidden, formula.hidden] = [formula.hidden, plain.hidden];
        toggle.textContent = plain.hidden ? "As text" : "Typeset";
      });
      const copier = button("Copy LaTeX", () => void copy(latex, copier));
      tools.append(toggle, copier);
    }
    const shown = folded(html("div", {}, formula ?? "", plain));
    this.#add(html("div", { class: "output", "data-number": `o${number}` }, shown, tools));
  }

  error(error: unknown): void {
    this.#add(html("pre", { class: "error" }, beginning(messageOf(error))));
  }

  #add(...elements: HTMLElement[]): void {
    this.#element.append(...elements);
    this.#element.scrollTop = this.#element.scrollHeight;
  }
}
