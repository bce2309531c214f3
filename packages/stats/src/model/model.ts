import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import * as z from "zod";
import { Cells, type Factor, type Margin } from "./cells.js";
import { marginsOfFormula } from "./formula.js";
import { checkFields, positiveInteger, reference } from "./options.js";

/** A factor or a level: its position, counted from 0, or its name. */
export type Reference = number | string;

/** The shape of a table: how many levels each factor has, or the factors with their names. */
export type Shape = (
  | { readonly levels: readonly number[] }
  | { readonly factors: readonly Factor[] }
) &
  Pick<Hypothesis, "structuralZeros">;

/** A hierarchical log-linear model for a table whose shape is known. */
export interface Hypothesis {
  /** The margins that the model fixes, each a list of factors. By default, each factor alone. */
  readonly margins?: readonly (readonly Reference[])[];
  /** The same as R writes it, in place of `margins`: `"A*B + C"`, or `"Freq ~ (A + B + C)^2 - A:B"`. */
  readonly formula?: string;
  /** Cells that cannot occur, each as one level for every factor. */
  readonly structuralZeros?: readonly (readonly Reference[])[];
}

/**
 * A hierarchical log-linear model.
 * @example const noThreeWay = { levels: [3, 3, 3], margins: [[0, 1], [0, 2], [1, 2]] };
 */
export type Model = Shape & Hypothesis;

const lists = z.array(z.array(reference));

export const hypothesisFields = {
  margins: lists.describe('a list of lists of factors, such as [[0], [1]] or [["a", "b"], ["c"]]'),
  formula: z.string().describe('text such as "A*B + C"'),
  structuralZeros: lists.describe("a list of cells, such as [[0, 0], [1, 1]]"),
};

export const shapeFields = {
  levels: z.array(positiveInteger).min(1).describe("a list of whole numbers above 0"),
  factors: z
    .array(z.object({ name: z.string(), levels: z.array(z.string()).min(1) }))
    .min(1)
    .describe('a list such as [{ name: "sex", levels: ["f", "m"] }]'),
  structuralZeros: hypothesisFields.structuralZeros,
};

/** A model with its names looked up. */
export interface Design {
  readonly cells: Cells;
  /** The factors of each margin. */
  readonly terms: readonly (readonly number[])[];
  readonly margins: readonly Margin[];
  /** Further sums that the model fixes, each as a weight of 0 or more for every cell. */
  readonly extraRows: readonly Float64Array[];
  /** The cells that are not structural zeros. */
  readonly possible: readonly number[];
}

/** The position that `wanted` refers to among `names`. `what` is like "factor of the table". */
function positionOf(wanted: Reference, names: readonly string[], what: string): number {
  const position = typeof wanted === "string" ? names.indexOf(wanted) : wanted;
  if (position >= 0 && position < names.length) return position;
  const areNamed = names.some((name, at) => name !== String(at));
  const choices = areNamed ? `${names.map(brief).join(", ")}, or ` : "";
  throw invalidArgument(
    `${brief(wanted)} is not a ${what}. Use ${choices}a position from 0 to ${names.length - 1}.`,
  );
}

/** The position of a factor. */
export function axisOf({ factors }: Cells, factor: Reference): number {
  const names = factors.map(({ name }) => name);
  return positionOf(factor, names, "factor of the table");
}

/** The position of one of a factor's levels. */
export function levelOf({ factors }: Cells, axis: number, level: Reference): number {
  return positionOf(level, factors[axis].levels, `level of the factor ${factors[axis].name}`);
}

/** The first item that is in the list twice. */
export function firstRepeat<T>(items: readonly T[]): T | undefined {
  const seen = new Set<T>();
  return items.find((item) => seen.size === seen.add(item).size);
}

/** The cells of a shape whose fields have been checked. */
export function cellsOf(shape: Shape): Cells {
  const { levels, factors } = shape as { levels?: number[]; factors?: Factor[] };
  if (levels && !factors) return Cells.unnamed(levels);
  if (levels || !factors) {
    throw invalidArgument("A model needs either levels, such as [2, 3], or factors.");
  }
  for (const names of [factors.map(({ name }) => name), ...factors.map((f) => f.levels)]) {
    const repeat = firstRepeat(names);
    if (repeat !== undefined) {
      throw invalidArgument(`The name ${brief(repeat)} occurs twice in ${names.join(", ")}.`);
    }
  }
  return new Cells(factors.map(({ name, levels }) => ({ name, levels: [...levels] })));
}

/** The cells that are not among the structural zeros. */
export function possibleCells(cells: Cells, zeros: Hypothesis["structuralZeros"] = []): number[] {
  const excluded = new Set<number>();
  for (const zero of zeros) {
    if (zero.length !== cells.factors.length) {
      throw invalidArgument(
        `The structural zero ${JSON.stringify(zero)} must give a level for each of the ${cells.factors.length} factors.`,
      );
    }
    excluded.add(cells.at(zero.map((level, axis) => levelOf(cells, axis, level))));
  }
  if (excluded.size === cells.size) throw invalidArgument("Every cell is a structural zero.");
  return cells.offsets(cells.axes).filter((cell) => !excluded.has(cell));
}

/** Looks up the names in a hypothesis whose fields have been checked. */
export function designFor(cells: Cells, hypothesis: Hypothesis): Design {
  const { formula, structuralZeros } = hypothesis;
  if (formula !== undefined && hypothesis.margins)
    throw invalidArgument("Give the model as margins or as a formula, not both.");
  const names = cells.factors.map(({ name }) => name);
  const margins = formula === undefined ? hypothesis.margins : marginsOfFormula(formula, names);
  const terms = (margins ?? cells.axes.map((axis) => [axis])).map((margin) => {
    const axes = margin.map((factor) => axisOf(cells, factor));
    if (firstRepeat(axes) === undefined) return axes;
    throw invalidArgument(`The margin ${JSON.stringify(margin)} names a factor twice.`);
  });
  // Every model fixes the total, which is the margin of no factors.
  if (terms.length === 0) terms.push([]);
  return {
    cells,
    terms,
    margins: terms.map((axes) => cells.margin(axes)),
    extraRows: [],
    possible: possibleCells(cells, structuralZeros),
  };
}

/** A model in words, or as a formula with the factors' names. */
export function nameOf({ cells, terms, extraRows, possible }: Design): string {
  const zeros = cells.size - possible.length;
  const isIndependence =
    terms.every((term) => term.length === 1) &&
    new Set(terms.flat()).size === cells.axes.length &&
    terms.length > 1;
  if (isIndependence && extraRows.length === 0)
    return zeros > 0 ? "quasi-independence" : "independence";
  const parts = terms
    .filter((term) => term.length > 0)
    .map((term) => term.map((axis) => cells.factors[axis].name).join("*"));
  if (extraRows.length > 0) parts.push("a design matrix");
  const name = parts.join(" + ") || "equal probabilities";
  return zeros > 0 ? `${name}, with ${zeros} structural ${zeros === 1 ? "zero" : "zeros"}` : name;
}

/** Checks a model as the user gave it. */
export function readModel(model: Model): Design {
  checkFields("the model", model, { ...shapeFields, ...hypothesisFields });
  return designFor(cellsOf(model), model);
}
