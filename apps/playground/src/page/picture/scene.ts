import type { Polynomial } from "m2js";
import type { SpaceCurve } from "../geometry/curves.js";
import type { Point } from "../geometry/grid.js";
import type { Path } from "../geometry/path.js";

/** How many colours the styles have for shapes. */
export const COLOURS = 4;

/** The curve or surface of one equation, or the edge of an inequality. */
export interface Shape {
  /** In LaTeX. */
  readonly label: string;
  /** Whether it is drawn lightly, because it is not itself a set of solutions. */
  readonly isFaint: boolean;
  /** Polynomials in the axes, whose zeros hold the shape. */
  readonly factors: readonly Polynomial[];
  /** Whether such a zero, known to within `radius`, is on it. It may belong to another value of a root. */
  isOn(point: Point, radius: number): boolean;
  /** Whether the other inequalities allow a point. */
  allows(point: Point): boolean;
  /** Points on it, which frame the picture. Where no traced part passes one, it is drawn as a dot. */
  readonly landmarks: readonly Point[];
  /** Smooth points of a surface, which only frame the picture. */
  readonly extremes: readonly Point[];
  /** The singular curves of a surface, which may stick out of it. */
  readonly creases: readonly SpaceCurve[];
}

/** A real solution. */
export interface Mark {
  readonly point: Point;
  readonly title: string;
}

/** The curves in space on which all the equations hold. */
export interface Meeting extends Pick<Shape, "isOn" | "allows" | "landmarks"> {
  readonly curves: readonly SpaceCurve[];
}

/** What a picture shows, whatever part of it is in view. */
export interface Scene {
  /** The names of the two or three coordinates. */
  readonly axes: readonly string[];
  readonly shapes: readonly Shape[];
  readonly meeting?: Meeting;
  /** A curve with one parameter. */
  readonly path?: Path;
  /** Where the inequalities hold, if there are any. */
  readonly region?: (point: Point) => boolean;
  readonly marks: readonly Mark[];
  /** What a reader should know of what is left out. */
  readonly notes: readonly string[];
}

/** A picture that the reader can move. */
export interface Stage {
  readonly element: HTMLElement;
  /** Draws another scene, in the same view. */
  show(scene: Scene): void;
  /** Goes to the view that suits the scene. */
  reset(): void;
  /** Magnifies by a factor. */
  zoom(factor: number): void;
}
