import { find, html } from "../dom.js";
import { Editor } from "../editor.js";
import { sketchOf } from "../picture/build-scene.js";
import { Picture } from "../picture/picture.js";
import { Results } from "../results.js";
import type { Runner } from "../runner.js";
import { type Fields, fieldsOf, type View } from "../view.js";
import { type Cards, cardsFor } from "./cards.js";
import { compute } from "./compute.js";
import { EXAMPLES } from "./examples.js";
import { offerGeneral } from "./general.js";
import { type Problem, Reading } from "./read.js";
import { Sliders } from "./sliders.js";
import type { System } from "./system.js";

const MOST_MESSAGES = 4;

/** A polynomial system: its editor, and what is computed from it. */
export class SystemView implements View {
  readonly name = "system";
  readonly examples = EXAMPLES;
  readonly initial = EXAMPLES["Quartic and ellipse"];
  readonly #editor = new Editor(find("#system form"), { wraps: true, numbersLines: true });
  readonly #results = new Results(this.name);
  readonly #sliders = new Sliders(() => void this.#follow());
  readonly #picture = new Picture();
  readonly #runner: Runner;
  /** The cards on show, the input that they are for but for the sliders' values, and whether it was drawn. */
  #shown: { cards: Cards; input: string; isDrawn: boolean } | undefined;
  /** The system that was last asked for. Work on any other ends at its next step. */
  #wanted: System | undefined;

  constructor(runner: Runner) {
    this.#runner = runner;
  }

  check(): void {
    const { ring, values, problems } = new Reading(fieldsOf(this.name));
    find<HTMLInputElement>("[name=variables]").placeholder = ring?.variables.join(", ") ?? "";
    if (ring || problems.length === 0) this.#sliders.show(ring?.variables ?? [], values);
    this.#mark(problems);
    this.#results.check();
  }

  async run(): Promise<void> {
    const reading = new Reading(fieldsOf(this.name));
    const system = reading.expand();
    this.#mark(reading.problems);
    if (system) await this.#compute(system, false);
    else this.#editor.focus(reading.problems[0].span?.start);
  }

  /** Computes the input if nothing has been yet, and if it is an example: a link may come from anyone. */
  async open(): Promise<void> {
    const { equations, coefficients } = fieldsOf(this.name);
    const isExample = Object.values<Fields>(EXAMPLES).some(
      (example) => example.equations === equations && (example.coefficients ?? "") === coefficients,
    );
    if (isExample && !this.#wanted) await this.#follow();
  }

  /** Computes the input unasked, if it can be read. */
  async #follow(): Promise<void> {
    const system = new Reading(fieldsOf(this.name)).expand();
    if (system) await this.#compute(system, true);
  }

  async #compute(system: System, isAutomatic: boolean): Promise<void> {
    const fields = fieldsOf(this.name);
    const input = JSON.stringify({ ...fields, sliders: Object.keys(system.values) });
    const kept = isAutomatic && this.#shown?.input === input ? this.#shown : undefined;
    if (isAutomatic || !this.#runner.refuses) this.#wanted = system;
    if (kept) {
      const { general: _, ...changing } = kept.cards;
      this.#results.renew(Object.values(changing));
      const sketch = kept.isDrawn && sketchOf(system, []);
      if (sketch) void this.#picture.show(sketch, true);
    }
    const isOutdated = (): boolean => this.#wanted !== system;
    await this.#runner.run(async (job) => {
      if (isOutdated()) return;
      const shown = kept ?? { cards: cardsFor(system), input, isDrawn: false };
      const { cards } = shown;
      if (!kept) {
        this.#shown = shown;
        this.#results.show(Object.values(cards), { fields, scrolls: !isAutomatic });
        if (cards.general) offerGeneral(cards.general, system, this.#runner);
      }
      await compute(system, job, {
        cards,
        picture: this.#picture,
        isUpdate: shown.isDrawn,
        isOutdated,
      });
      shown.isDrawn ||= !isOutdated();
    }, isAutomatic);
  }

  #mark(problems: readonly Problem[]): void {
    this.#editor.mark(problems.flatMap(({ span }) => span ?? []));
    const messages = problems.slice(0, MOST_MESSAGES).map(({ message }) => message);
    find("#system-problems").replaceChildren(
      ...messages.map((message) => html("p", { class: "error" }, message)),
    );
  }
}
