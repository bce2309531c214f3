import { exactTest, type Statistic } from "@m2js/stats";
import {
  type ParsedTable,
  type ParseTableOptions,
  parseTable,
  TableError,
} from "@m2js/stats/tables";
import { copyButtons } from "../clipboard.js";
import { button, find, html, messageOf } from "../dom.js";
import { Editor } from "../editor.js";
import { Card, Results } from "../results.js";
import type { Runner } from "../runner.js";
import { fieldsOf, type View } from "../view.js";
import { EXAMPLES } from "./examples.js";
import { modelsFor } from "./models.js";
import { asTypeScript, showFit, showOutcome } from "./outcome.js";
import { preview } from "./preview.js";

const SEED = /^\s*(-?\d{1,15})?\s*$/;

const problem = (message: string): HTMLElement => html("p", { class: "error" }, message);

/** A contingency table: its editor, how it was read, and its exact test. */
export class TableView implements View {
  readonly name = "table";
  readonly examples = EXAMPLES;
  readonly initial = EXAMPLES["Job satisfaction"];
  readonly #form = find("#table form");
  readonly #editor = new Editor(this.#form, { wraps: false, numbersLines: false });
  readonly #problems = find("#table-problems");
  readonly #models = find<HTMLSelectElement>("[name=model]");
  /** The answers that were given to the parser's questions, as its options in JSON. */
  readonly #reading = find<HTMLInputElement>("[name=reading]");
  readonly #results = new Results(this.name);
  readonly #runner: Runner;
  #table: ParsedTable | undefined;

  constructor(runner: Runner) {
    this.#runner = runner;
  }

  check(): void {
    const { counts, seed, reading } = fieldsOf(this.name);
    this.#table = undefined;
    this.#editor.mark([]);
    this.#problems.replaceChildren();
    let options: ParseTableOptions = {};
    try {
      options = JSON.parse(reading || "{}");
      if (counts.trim() !== "") this.#table = parseTable(counts, options);
    } catch (error) {
      if (error instanceof TableError) this.#ask(error, options);
      else this.#problems.append(problem(messageOf(error)));
    }
    if (reading !== "") {
      const forget = button("Forget", () => this.#readWith(""));
      this.#problems.append(html("p", { class: "note" }, `Read with ${reading} `, forget));
    }
    if (!SEED.test(seed)) {
      this.#problems.append(problem("The seed must be a whole number of at most 15 digits."));
    }
    find(".preview").replaceChildren(...(this.#table ? [preview(this.#table)] : []));
    if (this.#table || this.#models.length === 0) this.#offerModels();
    this.#results.check();
  }

  async run(): Promise<void> {
    const { counts, model: id, statistic, seed } = fieldsOf(this.name);
    const table = this.#table;
    const model = table && modelsFor(table.factors).find((choice) => choice.id === id);
    if (counts.trim() === "") this.#problems.replaceChildren(problem("Paste a table of counts."));
    if (!table || !model) return this.#editor.focus();
    if (!SEED.test(seed)) return find("[name=seed]").focus();
    await this.#runner.run(async ({ session, report }) => {
      const card = new Card("Exact test");
      this.#results.show([card]);
      const width = card.element.clientWidth;
      try {
        report("Testing…");
        const result = await exactTest(session, table, {
          margins: model.margins,
          statistic: statistic as Statistic,
          seed: seed.trim() === "" ? undefined : Number(seed),
          onFit: (fit) => {
            card.fill(showFit(fit));
            card.wait();
          },
          onProgress: ({ fraction }) => report(`Sampling, ${Math.floor(100 * fraction)}%…`),
        });
        const formats = { TypeScript: () => asTypeScript(table, model, result) };
        card.fill(showOutcome(result, model, width), copyButtons("the test", formats));
      } catch (error) {
        card.fail(error);
        throw error;
      }
    });
  }

  /** Marks the line in doubt, and offers each way to read it as a button. */
  #ask({ line, reason, remedies }: TableError, options: ParseTableOptions): void {
    const lines = this.#editor.text.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    this.#editor.mark([{ start, end: start + (lines[line - 1]?.length ?? 0) }]);
    const choices = remedies.map(({ meaning, options: more }) =>
      button(
        meaning.replace(/^./, (first) => first.toUpperCase()),
        () => this.#readWith(JSON.stringify({ ...options, ...more })),
      ),
    );
    this.#problems.append(problem(`Line ${line}: ${reason}`), ...choices);
  }

  #readWith(options: string): void {
    this.#reading.value = options;
    this.#form.dispatchEvent(new Event("input"));
    this.#editor.focus();
  }

  #offerModels(): void {
    const chosen = this.#models.value;
    this.#models.replaceChildren(
      ...modelsFor(this.#table?.factors ?? []).map(
        ({ id, title }) => new Option(title, id, false, id === chosen),
      ),
    );
  }
}
