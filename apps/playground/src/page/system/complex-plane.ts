import { type Ring, type Solution, toLatex } from "m2js";
import { Chart } from "../chart.js";
import { html } from "../dom.js";
import { type Point, squareAround } from "./contour.js";
import { math } from "./math.js";
import { describeSolution } from "./solutions.js";

const SIZE = 150;

/** One complex plane for each variable, with its value in every solution. */
export function complexPlanes(ring: Ring, solutions: readonly Solution[]): HTMLElement {
  const planes = ring.variables.map((name) => {
    const points = solutions.map(({ point }): Point => [point[name].re, point[name].im]);
    const finite = points.filter((point) => point.every(Number.isFinite));
    const { centre, reach } = squareAround([[0, 0], ...finite]);
    const [x, y] = centre.map((middle) => [middle - reach, middle + reach] as const);
    const chart = new Chart(
      { x, y, xLabel: "Re", yLabel: "Im", width: SIZE, height: SIZE },
      `The values of ${name} in the complex plane`,
    );
    // Backwards, so that the real solutions, which come first, lie on top.
    for (const [index, solution] of [...solutions.entries()].reverse()) {
      chart.dot(...points[index], solution.isReal ? "real" : "complex", describeSolution(solution));
    }
    const caption = html("figcaption", {}, math(toLatex(ring.variable(name))));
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
