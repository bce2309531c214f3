// A scene in space as three.js objects, in a cube that runs from -1 to 1.
import type { Work } from "@m2js/algebra-types/internal";
import {
  BufferGeometry,
  DoubleSide,
  Float32BufferAttribute,
  Mesh,
  MeshPhongMaterial,
  Plane,
  SphereGeometry,
  Vector3,
} from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import type { Frame } from "../geometry/frame.js";
import { type Axis, cellOf, gridAround, type Point, type Segment } from "../geometry/grid.js";
import { pathImage } from "../geometry/path.js";
import { clipped, surface } from "../geometry/surface.js";
import { COLOURS, type Scene, type Shape } from "./scene.js";
import { spaceStrokes } from "./trace.js";

/** Cells from the middle of the cube to a face. */
const CELLS = { surface: 32, curve: 150 };

const FACES = [0, 1, 2].flatMap((axis) =>
  [-1, 1].map((side) => new Plane(new Vector3().setComponent(axis, side), 1)),
);

/** Something to draw, which holds memory of the graphics card until it is disposed. */
export type Solid = Mesh<BufferGeometry, MeshPhongMaterial | LineMaterial>;

/** Makes the solids for one frame. */
export class Solids {
  readonly #frame: Frame;
  readonly #colourOf: (kind: string) => string;

  /** `colourOf` gives the colour that the styles have for a class. */
  constructor(frame: Frame, colourOf: (kind: string) => string) {
    this.#frame = frame;
    this.#colourOf = colourOf;
  }

  /** All that a scene shows. */
  *of({ shapes, meeting, path, marks }: Scene): Work<Solid[]> {
    const fine = this.#grid(CELLS.curve);
    const solids: Solid[] = [];
    for (const [at, shape] of shapes.entries()) {
      const kind = `colour-${at % COLOURS}`;
      const opacity = shapes.length + marks.length === 1 ? 1 : 0.45;
      solids.push(...(yield* this.#surfaces(shape, kind, shape.isFaint ? 0.2 : opacity)));
      const { allowed, dots } = yield* spaceStrokes(shape, shape.creases, fine);
      solids.push(...this.#lines(allowed, kind, 2), ...this.#balls(dots, kind, 0.018));
    }
    if (meeting) {
      const { allowed, dots } = yield* spaceStrokes(meeting, meeting.curves, fine);
      solids.push(...this.#lines(allowed, "real", 3), ...this.#balls(dots, "real", 0.018));
    }
    if (path) solids.push(...this.#lines(yield* pathImage(path, fine), "image", 3));
    const solutions = marks.map(({ point }) => point);
    return [...solids, ...this.#balls(solutions, "real", 0.035)];
  }

  #grid(cells: number): Axis[] {
    const { centre, reach } = this.#frame;
    return gridAround(centre, [reach, reach, reach], reach / cells);
  }

  #inCube(point: Point): number[] {
    const { centre, reach } = this.#frame;
    return point.map((value, axis) => (value - centre[axis]) / reach);
  }

  *#surfaces(shape: Shape, kind: string, opacity: number): Work<Solid[]> {
    const grid = this.#grid(CELLS.surface);
    const cell = cellOf(grid);
    const holds = (point: Point): boolean => shape.isOn(point, cell / 20) && shape.allows(point);
    const solids: Solid[] = [];
    for (const f of shape.factors) {
      const gradient = f.gradient().map((derivative) => derivative.compile());
      const [positions, normals]: number[][] = [[], []];
      for (const polygon of yield* surface(f.compile(), grid)) {
        const corners = clipped(polygon, holds).map((point) => ({
          place: new Vector3(...this.#inCube(point)),
          normal: new Vector3(...gradient.map((slope) => slope(...point))).normalize(),
        }));
        for (let last = 2; last < corners.length; last++) {
          const [a, b, c] = [corners[0], corners[last - 1], corners[last]];
          // Light takes the side of a triangle from the order of its corners.
          const facing = b.place.clone().sub(a.place).cross(c.place.clone().sub(a.place));
          for (const { place, normal } of facing.dot(a.normal) > 0 ? [a, b, c] : [a, c, b]) {
            positions.push(...place);
            normals.push(...normal);
          }
        }
        yield;
      }
      const geometry = new BufferGeometry()
        .setAttribute("position", new Float32BufferAttribute(positions, 3))
        .setAttribute("normal", new Float32BufferAttribute(normals, 3));
      const material = new MeshPhongMaterial({
        color: this.#colourOf(kind),
        side: DoubleSide,
        clippingPlanes: FACES,
        opacity,
        transparent: opacity < 1,
        depthWrite: opacity === 1,
      });
      solids.push(new Mesh(geometry, material));
    }
    return solids;
  }

  #lines(segments: readonly Segment[], kind: string, linewidth: number): Solid[] {
    const inside = segments
      .map((ends) => ends.flatMap((end) => this.#inCube(end)))
      .filter((coordinates) => coordinates.every((value) => Math.abs(value) <= 1));
    if (inside.length === 0) return [];
    const geometry = new LineSegmentsGeometry().setPositions(inside.flat());
    const material = new LineMaterial({ color: this.#colourOf(kind), linewidth });
    return [onTop(new LineSegments2(geometry, material))];
  }

  #balls(points: readonly Point[], kind: string, radius: number): Solid[] {
    const places = points.map((point) => this.#inCube(point));
    return places
      .filter((place) => place.every((value) => Math.abs(value) <= 1))
      .map(([x, y, z]) => {
        const material = new MeshPhongMaterial({ color: this.#colourOf(kind) });
        return onTop(new Mesh(new SphereGeometry(radius).translate(x, y, z), material));
      });
  }
}

/** Has a solid drawn after the surfaces that can be seen through, so that they do not veil it. */
function onTop(solid: Solid): Solid {
  solid.material.transparent = true;
  solid.renderOrder = 1;
  return solid;
}
