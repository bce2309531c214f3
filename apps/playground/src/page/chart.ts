import { svg } from "./dom.js";

/** An interval of an axis. */
type Range = readonly [from: number, to: number];

/** What a chart covers, and its size in pixels without the labels. */
export interface Layout {
  readonly x: Range;
  readonly y: Range;
  readonly width: number;
  readonly height: number;
  readonly xLabel: string;
  readonly yLabel: string;
}

/** The room for labels around a chart, in pixels. */
export const MARGIN = { left: 46, right: 14, top: 24, bottom: 40 };

/** How many characters of a label fit in the left margin. */
const FITS_MARGIN = 6;

/** A number to `digits` significant digits, with no trailing zeros. */
export function rounded(value: number, digits: number): string {
  const short = Number(value.toPrecision(digits));
  const isModerate = short === 0 || (Math.abs(short) >= 1e-4 && Math.abs(short) < 10 ** 6);
  return isModerate ? String(short) : short.toExponential().replace("e+", "e");
}

/** About `count` multiples of 1, 2 or 5 times a power of ten. */
function ticks([from, to]: Range, count: number): number[] {
  const rough = (to - from) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power * 1.3 >= rough) ?? 10);
  const first = Math.ceil(from / step);
  const length = Math.min(Math.floor(to / step) - first + 1, 3 * count);
  return Array.from({ length }, (_, index) => (first + index) * step);
}

/** A grid with labelled axes, to draw on. */
export class Chart {
  readonly element: SVGSVGElement;
  readonly #layout: Layout;

  /** `description` is what a screen reader says in its place. */
  constructor(layout: Layout, description: string) {
    this.#layout = layout;
    const { x, y, width, height, xLabel, yLabel } = layout;
    const { left, right, top, bottom } = MARGIN;
    const viewBox = `${-left} ${-top} ${left + width + right} ${top + height + bottom}`;
    this.element = svg("svg", { viewBox, class: "chart", role: "img", "aria-label": description });
    const label = (text: string, anchor: string, at: Record<string, number>): SVGElement =>
      svg("text", { ...at, "text-anchor": anchor }, text.replace(/^-/, "−"));
    const rule = (tick: number, d: string): SVGElement =>
      svg("path", { class: tick === 0 ? "axis" : "grid", d });

    this.add(svg("rect", { class: "frame", width, height }));
    // Deep in a zoom the labels are long, and fewer fit.
    const longest = Math.max(...ticks(x, 8).map((tick) => rounded(tick, 12).length));
    for (const tick of ticks(
      x,
      Math.max(longest > FITS_MARGIN ? 2 : 3, width / Math.max(64, 11 * longest)),
    )) {
      const at = { x: this.x(tick), y: height + 16 };
      this.add(rule(tick, `M${at.x} 0V${height}`), label(rounded(tick, 12), "middle", at));
    }
    for (const tick of ticks(y, Math.max(3, height / 48))) {
      const text = rounded(tick, 12);
      const name =
        text.length > FITS_MARGIN
          ? label(text, "start", { x: 4, y: this.y(tick) - 4 })
          : label(text, "end", { x: -6, y: this.y(tick) + 4 });
      this.add(rule(tick, `M0 ${this.y(tick)}H${width}`), name);
    }
    this.add(
      svg(
        "g",
        { class: "names" },
        label(xLabel, "end", { x: width, y: height + 34 }),
        label(yLabel, "start", { x: 0, y: -9 }),
      ),
    );
  }

  /** The pixel for a value on the horizontal axis. */
  x(value: number): number {
    const [from, to] = this.#layout.x;
    return ((value - from) / (to - from)) * this.#layout.width;
  }

  /** The pixel for a value on the vertical axis. */
  y(value: number): number {
    const [from, to] = this.#layout.y;
    return ((to - value) / (to - from)) * this.#layout.height;
  }

  /** Draws shapes over what is there. */
  add(...shapes: SVGElement[]): void {
    this.element.append(...shapes);
  }

  /** Draws a shape, cut off at the frame. */
  addInside(shape: SVGElement): void {
    const { width, height } = this.#layout;
    this.add(svg("svg", { width, height }, shape));
  }

  /** Marks a point with a tooltip, if it is in view. */
  dot(x: number, y: number, kind: string, title: string): void {
    const [cx, cy] = [this.x(x), this.y(y)];
    if (!(cx >= 0 && cx <= this.#layout.width && cy >= 0 && cy <= this.#layout.height)) return;
    this.add(svg("circle", { class: kind, cx, cy }, svg("title", {}, title)));
  }
}
