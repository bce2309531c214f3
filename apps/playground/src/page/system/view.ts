import { find, html } from "../dom.js";
import { Editor } from "../editor.js";
import { Results } from "../results.js";
import type { Runner } from "../runner.js";
import { fieldsOf, type View } from "../view.js";
import { compute } from "./compute.js";
import { EXAMPLES } from "./examples.js";
import { type Problem, Reading } from "./read.js";

const MOST_MESSAGES = 4;

/** A polynomial system: its editor, and what is computed from it. */
export class SystemView implements View {
  readonly name = "system";
  readonly examples = EXAMPLES;
  readonly initial = EXAMPLES["Quartic and ellipse"];
  readonly #editor = new Editor(find("#system form"));
  readonly #results = new Results(this.name);
  readonly #runner: Runner;

  constructor(runner: Runner) {
    this.#runner = runner;
  }

  check(): void {
    const { ring, problems } = new Reading(fieldsOf(this.name));
    find<HTMLInputElement>("[name=variables]").placeholder = ring?.variables.join(", ") ?? "";
    this.#mark(problems);
    this.#results.check();
  }

  async run(): Promise<void> {
    const reading = new Reading(fieldsOf(this.name));
    const system = reading.expand();
    this.#mark(reading.problems);
    if (system) return this.#runner.run((job) => compute(system, job, this.#results));
    const [{ span }] = reading.problems;
    this.#editor.area.focus();
    if (span) this.#editor.area.setSelectionRange(span.start, span.start);
  }

  #mark(problems: readonly Problem[]): void {
    this.#editor.mark(problems.flatMap(({ span }) => span ?? []));
    const messages = problems.slice(0, MOST_MESSAGES).map(({ message }) => message);
    find("#system-problems").replaceChildren(
      ...messages.map((message) => html("p", { class: "error" }, message)),
    );
  }
}
