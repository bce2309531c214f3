import type { Solution } from "m2js";
import { Chart } from "../chart.js";
import { html } from "../dom.js";
import { frameAround } from "../geometry/frame.js";
import { math, variableLatex } from "../math.js";
import { describeSolution } from "../system/solutions.js";
import type { System } from "../system/system.js";

/** One complex plane for each unknown, with its value in every solution. */
export function complexPlanes({ unknowns }: System, solutions: readonly Solution[]): HTMLElement {
  const size = unknowns.length === 1 ? 340 : 150;
  const planes = unknowns.map((name) => {
    const points = solutions.map(({ point }) => [point[name].re, point[name].im]);
    const finite = points.filter((point) => point.every(Number.isFinite));
    const { centre, reach } = frameAround([[0, 0], ...finite], 2);
    const [x, y] = centre.map((middle) => [middle - reach, middle + reach] as const);
    const chart = new Chart(
      { x, y, xLabel: "Re", yLabel: "Im", width: size, height: size },
      `The values of ${name} in the complex plane`,
    );
    // Backwards, so that the real solutions, which come first, lie on top.
    for (const [index, solution] of [...solutions.entries()].reverse()) {
      const [re, im] = points[index];
      chart.dot(re, im, solution.isReal ? "real" : "complex", describeSolution(solution, unknowns));
    }
    const caption = html("figcaption", {}, math(variableLatex(name)));
    return html("figure", {}, caption, chart.element);
  });
  const legend = html(
    "ul",
    { class: "legend across" },
    html("li", { class: "real" }, "In a real solution"),
    html("li", { class: "complex" }, "In a non-real solution"),
  );
  return html("div", {}, html("div", { class: "planes" }, ...planes), legend);
}
