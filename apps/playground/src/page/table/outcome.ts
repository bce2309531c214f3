import type { ExactTestResult, ModelFit, Statistic } from "@m2js/stats";
import type { ParsedTable } from "@m2js/stats/tables";
import { Chart, rounded } from "../chart.js";
import { type Content, html, svg } from "../dom.js";
import { figures, note } from "../results.js";
import type { ModelChoice } from "./models.js";

const HEIGHT = 200;

const NAMES: Record<Statistic, string> = {
  probability: "−2 log probability, up to a constant",
  pearson: "Pearson X²",
  deviance: "Deviance G²",
};

function histogram(
  { histogram: bins, observed, statistic }: ExactTestResult,
  width: number,
): SVGElement {
  const [least, most] = [bins[0].from, bins[bins.length - 1].to];
  // A value far out in the tail would squeeze the bars into a line, so it is marked at the edge.
  const marked = Math.min(observed, most + 2 * (most - least));
  const [from, to] = [Math.min(least, marked), Math.max(most, marked)];
  const total = bins.reduce((sum, { count }) => sum + count, 0);
  const percent = (count: number): number => (100 * count) / total;
  const chart = new Chart(
    {
      x: [from - (to - from) / 30, to + (to - from) / 30],
      y: [0, 1.15 * percent(Math.max(...bins.map(({ count }) => count)))],
      width,
      height: HEIGHT,
      xLabel: NAMES[statistic],
      yLabel: "% of sampled tables",
    },
    `Histogram of the sampled statistic. The observed value is ${rounded(observed, 4)}.`,
  );
  for (const bin of bins.filter(({ count }) => count > 0)) {
    const [x, y] = [chart.x(bin.from), Math.min(chart.y(percent(bin.count)), HEIGHT - 1)];
    const box = { x, y, width: 0.88 * (chart.x(bin.to) - x), height: HEIGHT - y };
    const title = `${rounded(bin.from, 4)} to ${rounded(bin.to, 4)}: ${rounded(percent(bin.count), 3)}%`;
    chart.add(
      svg(
        "rect",
        { ...box, class: bin.isExtreme ? "bar extreme" : "bar" },
        svg("title", {}, title),
      ),
    );
  }
  const x = chart.x(marked);
  const side =
    x > width / 2 ? { x: x - 6, "text-anchor": "end" } : { x: x + 6, "text-anchor": "start" };
  const label = `observed ${rounded(observed, 4)}${marked < observed ? " →" : ""}`;
  chart.add(
    svg("path", { class: "observed", d: `M${x} 0V${HEIGHT}` }),
    svg("text", { class: "observed", y: 16, ...side }, label),
  );
  return chart.element;
}

function fitFigures({ asymptoticPValue, degreesOfFreedom }: ModelFit): [string, Content][] {
  return [
    ["χ² approximation", asymptoticPValue === 0 ? "< 1e-300" : rounded(asymptoticPValue, 3)],
    ["Degrees of freedom", String(degreesOfFreedom)],
  ];
}

/** What is known while the exact test runs. */
export function showFit(fit: ModelFit): Content[] {
  return [figures([["Exact p-value", "…"], ...fitFigures(fit)])];
}

/** A bound to one digit, rounded up so that it still holds. */
function boundText(bound: number): string {
  const [digits, exponent] = bound.toExponential(8).split("e");
  return `< ${rounded(Number(`${Math.ceil(Number(digits))}e${exponent}`), 1)}`;
}

function methodText({ method, fiberSize, steps, seed }: ExactTestResult): string {
  if (method === "chain") {
    return `${steps.toLocaleString("en")} steps of a chain with seed ${seed}; ± is the Monte Carlo standard error.`;
  }
  if (fiberSize === undefined) return "Summed over every table with these margins.";
  const size = Number.isSafeInteger(fiberSize)
    ? fiberSize.toLocaleString("en")
    : `about ${rounded(fiberSize, 3)}`;
  return `Summed over every table with these margins, of which there ${fiberSize === 1 ? "is" : "are"} ${size}.`;
}

/** The p-value with its companions, and the histogram, for a card `width` pixels wide. */
export function showOutcome(result: ExactTestResult, model: ModelChoice, width: number): Content[] {
  const { pValue, midPValue, pValueBound, method, standardError } = result;
  const bound = pValueBound === undefined ? undefined : boundText(pValueBound);
  const shown = html("span", {}, bound ?? rounded(pValue, 3));
  if (method === "chain" && !bound)
    shown.append(" ", html("small", {}, `± ${rounded(standardError, 2)}`));
  return [
    figures([
      ["Exact p-value", shown],
      ...fitFigures(result),
      ["Mid-p", bound ?? rounded(midPValue, 3)],
    ]),
    ...result.warnings.map((warning) => html("p", { class: "warning" }, warning)),
    histogram(result, Math.max(220, width - 100)),
    html(
      "ul",
      { class: "legend across" },
      html("li", { class: "bar" }, "Less extreme"),
      html("li", { class: "bar extreme" }, "At least as extreme: the p-value"),
    ),
    note(`${model.title}. ${methodText(result)}`),
  ];
}

/** An ES module that repeats the test, to the last digit. */
export function asTypeScript(
  { counts, structuralZeros }: ParsedTable,
  { margins }: ModelChoice,
  { statistic, seed, method }: ExactTestResult,
): string {
  const options = Object.entries({
    margins,
    structuralZeros,
    statistic,
    seed: method === "chain" ? seed : undefined,
  })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `  ${name}: ${JSON.stringify(value)},`);
  return `import { defaultSession } from "m2js";
import { exactTest } from "m2js/stats";

const counts = ${JSON.stringify(counts)};
const { pValue, standardError } = await exactTest(defaultSession(), counts, {
${options.join("\n")}
});
console.log(pValue, "±", standardError);
`;
}
