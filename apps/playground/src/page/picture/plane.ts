import type { Work } from "@m2js/algebra-types/internal";
import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import { Chart, MARGIN } from "../chart.js";
import { html, oncePerFrame, svg } from "../dom.js";
import type { Frame } from "../geometry/frame.js";
import { type Axis, gridAround, type Point, type Segment } from "../geometry/grid.js";
import { pathImage } from "../geometry/path.js";
import { wireKeys } from "./keys.js";
import { Latest } from "./latest.js";
import { COLOURS, type Scene, type Stage } from "./scene.js";
import { homeOf, planeStrokes, regionCells, type Strokes } from "./trace.js";

/** The side of a cell, in pixels. It is the width of a curve's line. */
const CELL = 2;

/** A scene, traced for one view. It is shown in the next, too, until that has been traced. */
interface Drawing {
  readonly scene: Scene;
  readonly strokes: readonly Strokes[];
  readonly image: readonly Segment[];
  readonly region: readonly Segment[];
}

function* drawingOf(scene: Scene, grid: readonly Axis[]): Work<Drawing> {
  const strokes: Strokes[] = [];
  for (const shape of scene.shapes) strokes.push(yield* planeStrokes(shape, grid));
  const image = scene.path ? yield* pathImage(scene.path, grid) : [];
  const region = scene.region ? yield* regionCells(scene.region, grid) : [];
  return { scene, strokes, image, region };
}

function paint(chart: Chart, { scene, strokes, image, region }: Drawing): void {
  const pixel = ([x, y]: Point): string[] => [chart.x(x).toFixed(2), chart.y(y).toFixed(2)];
  const line = ([from, to]: Segment): string => `M${pixel(from)}L${pixel(to)}`;
  const box = (corners: Segment): string => {
    const [[left, bottom], [right, top]] = corners.map(pixel);
    return `M${left},${bottom}H${right}V${top}H${left}Z`;
  };
  const draw = (kind: string, parts: readonly string[]): void => {
    if (parts.length > 0) chart.addInside(svg("path", { class: kind, d: parts.join("") }));
  };
  draw("region", region.map(box));
  for (const [at, { allowed, ruledOut, dots }] of strokes.entries()) {
    const kind = `colour-${at % COLOURS}${scene.shapes[at].isFaint ? " faint" : ""}`;
    draw(`curve ruled-out ${kind}`, ruledOut.map(line));
    draw(`curve ${kind}`, allowed.map(line));
    for (const [x, y] of dots) {
      chart.dot(x, y, `isolated ${kind}`, "An isolated point, or a loop too small to see");
    }
  }
  draw("curve image", image.map(line));
  for (const { point, title } of scene.marks) chart.dot(point[0], point[1], "real", title);
}

/** The real plane. It pans and zooms by mouse, wheel, touch and keyboard. */
export class Plane implements Stage {
  readonly element = html("div", {
    class: "stage plane",
    tabindex: 0,
    role: "group",
    "aria-label": "The real plane. Arrow keys pan; plus and minus zoom.",
  });
  /** It takes no pointer events: a touch would end when the shape under it is redrawn. */
  readonly #holder = this.element.appendChild(html("div"));
  readonly #selection = select<HTMLElement, unknown>(this.element);
  readonly #gestures = zoom<HTMLElement, unknown>().scaleExtent([1e-9, 1e9]);
  readonly #latest = new Latest(this.element);
  readonly #repaint = oncePerFrame(() => this.#paint());
  #scene: Scene;
  #home: Frame;
  #drawing: Drawing | undefined;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.#home = homeOf(scene);
    this.#selection.call(this.#gestures.on("zoom", () => this.#retrace()));
    new ResizeObserver(() => this.#retrace()).observe(this.element);
    wireKeys(this, (right, up) => {
      const step = this.element.clientHeight / 8 / zoomTransform(this.element).k;
      this.#gestures.translateBy(this.#selection, -right * step, up * step);
    });
  }

  show(scene: Scene): void {
    this.#scene = scene;
    this.#retrace();
  }

  reset(): void {
    this.#home = homeOf(this.#scene);
    this.#drawing = undefined;
    this.#gestures.transform(this.#selection, zoomIdentity);
  }

  zoom(factor: number): void {
    const { width, height } = this.#view();
    const middle: [number, number] = [MARGIN.left + width / 2, MARGIN.top + height / 2];
    this.#gestures.scaleBy(this.#selection, factor, middle);
  }

  /** The size of the chart in pixels, the point in its middle, and the length of a pixel. */
  #view(): { width: number; height: number; centre: Point; pixel: number } {
    const width = this.element.clientWidth - MARGIN.left - MARGIN.right;
    const height = this.element.clientHeight - MARGIN.top - MARGIN.bottom;
    const transform = zoomTransform(this.element);
    const [left, top] = [MARGIN.left + width / 2, MARGIN.top + height / 2];
    const atHome = (2 * this.#home.reach) / Math.min(width, height);
    const centre = [
      this.#home.centre[0] + (transform.invertX(left) - left) * atHome,
      this.#home.centre[1] - (transform.invertY(top) - top) * atHome,
    ];
    return { width, height, centre, pixel: atHome / transform.k };
  }

  #retrace(): void {
    const { width, height, centre, pixel } = this.#view();
    if (width <= 0 || height <= 0) return;
    const grid = gridAround(centre, [(width * pixel) / 2, (height * pixel) / 2], CELL * pixel);
    this.#repaint();
    void this.#latest.run(drawingOf(this.#scene, grid), (drawing) => {
      this.#drawing = drawing;
      this.#paint();
    });
  }

  #paint(): void {
    const { width, height, centre, pixel } = this.#view();
    if (width <= 0 || height <= 0) return;
    const [x, y] = [width, height].map(
      (size, at) => [centre[at] - (size * pixel) / 2, centre[at] + (size * pixel) / 2] as const,
    );
    const [xLabel, yLabel] = this.#scene.axes;
    const chart = new Chart(
      { x, y, xLabel, yLabel, width, height },
      `The real curves, with ${this.#scene.marks.length} real solutions marked`,
    );
    if (this.#drawing) paint(chart, this.#drawing);
    this.#holder.replaceChildren(chart.element);
  }
}
