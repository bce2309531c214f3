// The card for a system's solutions as formulas in its sliders' names.
import { type Branch, type GeneralSolution, toLatex } from "m2js";
import { button, html } from "../dom.js";
import { formulaList } from "../folding.js";
import { math, variableLatex } from "../math.js";
import { type Card, note } from "../results.js";
import type { Runner } from "../runner.js";
import { type Shown, stacked } from "./algebra.js";
import { fillCard } from "./cards.js";
import { forSolver, type System } from "./system.js";

function linesOf({ equations, unknowns, formulas }: Branch): string[] {
  return unknowns.map((name, at) => {
    const choices = formulas[name]?.map(
      (formula) => `${variableLatex(name)} = ${toLatex(formula)}`,
    );
    return choices?.join("\\quad\\text{or}\\quad\\allowbreak ") ?? `${toLatex(equations[at])} = 0`;
  });
}

function showGeneral({ count, branches, nonzero, roots, conditions }: GeneralSolution): Shown {
  const cases = branches.map((branch) => linesOf(branch).join(",\\quad\\allowbreak "));
  const provisos = [
    ...Object.entries(roots).map(([name, root]) => `${variableLatex(name)} = ${toLatex(root)}`),
    ...nonzero.map((f) => `${toLatex(f)} \\ne 0`),
  ];
  const content = [
    note(`${count} complex solution${count === 1 ? "" : "s"}, for general values.`),
    ...formulaList(cases, (latex) => [math(latex)]),
  ];
  if (provisos.length > 0)
    content.push(html("p", {}, "Where ", math(provisos.join(",\\;\\allowbreak "))));
  if (conditions.length > 0) content.push(note(`Only those count with ${conditions.join(", ")}.`));
  return { content, latex: stacked([...cases, ...provisos]) };
}

/** Offers to solve for general values. That can be slow, and the sliders must not wait for it unasked. */
export function offerGeneral(card: Card, system: System, runner: Runner): void {
  const solve = (): Promise<void> =>
    runner.run(async ({ session, report }) => {
      report("Solving for general values…");
      try {
        const general = await session.solveFor(
          system.texts,
          system.unknowns,
          forSolver(system).options,
        );
        fillCard(card, system, "general", showGeneral(general));
      } catch (error) {
        card.fail(error);
        card.append(offer);
        throw error;
      }
    });
  const offer = button(`Solve in terms of ${Object.keys(system.values).join(", ")}`, solve);
  card.fill([offer]);
}
