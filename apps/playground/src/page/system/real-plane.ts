import type { Ring, Solution } from "m2js";
import { Chart } from "../chart.js";
import { button, html, oncePerFrame, svg } from "../dom.js";
import { contour, type Point, type Square, squareAround } from "./contour.js";
import { type Curve, realPoints } from "./curves.js";
import { math } from "./math.js";
import { describeSolution } from "./solutions.js";

const SIZE = 340;
const COLOURS = 4;
const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Takes in the solutions, and as much of the curves as does not dwarf them. */
function firstView(points: readonly Point[], curves: readonly Curve[]): Square {
  const { centre, reach } = squareAround(points);
  const isNear = ([x, y]: Point): boolean =>
    points.length === 0 || Math.hypot(x - centre[0], y - centre[1]) < 4 * reach;
  const landmarks = curves.flatMap((curve) => curve.landmarks).filter(isNear);
  const view = squareAround([...points, ...landmarks]);
  // The landmarks of lines through the origin crowd together, and say nothing of the scale.
  if (view.reach < 0.25 && points.length < 2) return { ...view, reach: 2 };
  // A branch that runs off to infinity only begins at its landmark.
  return points.length === 0 ? { ...view, reach: 1.4 * view.reach } : view;
}

function draw(
  { variables }: Ring,
  curves: readonly Curve[],
  solutions: readonly Solution[],
  view: Square,
): SVGElement {
  const [x, y] = view.centre.map((middle) => [middle - view.reach, middle + view.reach] as const);
  const [xLabel, yLabel] = variables;
  const real = solutions.filter(({ isReal }) => isReal);
  const chart = new Chart(
    { x, y, xLabel, yLabel, width: SIZE, height: SIZE },
    `The real curves, with ${real.length} real solutions marked`,
  );
  const pixel = ([a, b]: Point): string => `${chart.x(a).toFixed(1)} ${chart.y(b).toFixed(1)}`;
  curves.forEach(({ factors, landmarks }, index) => {
    const colour = `colour-${index % COLOURS}`;
    const segments = factors.flatMap((f) => contour(f.compile(), view, SIZE));
    const d = segments.map(([from, to]) => `M${pixel(from)}L${pixel(to)}`).join("");
    chart.add(svg("path", { class: `curve ${colour}`, d }));
    const isTraced = (point: Point): boolean =>
      segments.some(([[a, b]]) => Math.hypot(a - point[0], b - point[1]) < view.reach / 50);
    for (const point of landmarks.filter((landmark) => !isTraced(landmark))) {
      chart.dot(...point, `isolated ${colour}`, "An isolated part of the curve");
    }
  });
  for (const solution of real) {
    const { point } = solution;
    chart.dot(point[xLabel].re, point[yLabel].re, "real", describeSolution(solution));
  }
  return chart.element;
}

/** The real curves with the real solutions marked. It pans and zooms by mouse and by keyboard. */
export function realPlane(
  ring: Ring,
  curves: readonly Curve[],
  solutions: readonly Solution[],
): { figure: HTMLElement; tools: HTMLElement } {
  const points = realPoints(solutions, ring.variables);
  const home = firstView(points, curves);
  const label = "The real plane. Arrow keys pan; plus and minus zoom.";
  const stage = html("div", { class: "plane", tabindex: 0, role: "group", "aria-label": label });
  let view = home;
  const paint = (): void => stage.replaceChildren(draw(ring, curves, solutions, view));
  const repaint = oncePerFrame(paint);
  const moveTo = (next: Square): void => {
    view = next;
    repaint();
  };
  const zoom = (factor: number): void => moveTo({ ...view, reach: view.reach * factor });
  const pan = ([right, up]: Point, share: number): void => {
    const [[x, y], step] = [view.centre, view.reach * share];
    moveTo({ ...view, centre: [x + right * step, y + up * step] });
  };

  stage.addEventListener("keydown", (event) => {
    const factor = { "+": 0.5, "=": 0.5, "-": 2 }[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || !(factor || ARROWS[event.key])) return;
    event.preventDefault();
    if (factor) zoom(factor);
    else pan(ARROWS[event.key], 0.25);
  });
  stage.addEventListener("pointerdown", ({ pointerId }) => stage.setPointerCapture(pointerId));
  stage.addEventListener("pointermove", ({ pointerId, movementX, movementY }) => {
    if (!stage.hasPointerCapture(pointerId)) return;
    const side = stage.querySelector(".frame")?.getBoundingClientRect().width ?? SIZE;
    pan([-movementX, movementY], 2 / side);
  });
  paint();

  const keys = curves.map(({ equation }, index) =>
    html("li", { class: `line colour-${index % COLOURS}` }, math(`${equation.toLatex()} = 0`)),
  );
  if (points.length > 0) keys.push(html("li", { class: "real" }, "Real solution"));
  return {
    figure: html("div", { class: "picture" }, stage, html("ul", { class: "legend" }, ...keys)),
    tools: html(
      "div",
      { class: "tools" },
      button("+", () => zoom(0.5), { "aria-label": "Zoom in" }),
      button("−", () => zoom(2), { "aria-label": "Zoom out" }),
      button("Reset", () => moveTo(home), { "aria-label": "Reset the view" }),
    ),
  };
}
