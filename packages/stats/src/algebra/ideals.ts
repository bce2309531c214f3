import {
  Ideal,
  M2Error,
  Polynomial,
  polynomialRing,
  QQ,
  type Ring,
  type Term,
} from "@m2js/algebra-types";
import { invalidArgument, sumOf } from "@m2js/algebra-types/internal";
import type { Session } from "@m2js/client";
import * as z from "zod";
import type { Cells } from "../model/cells.js";
import {
  axisOf,
  cellsOf,
  firstRepeat,
  levelOf,
  type Model,
  possibleCells,
  type Reference,
  readModel,
  type Shape,
  shapeFields,
} from "../model/model.js";
import { checkFields, reference } from "../model/options.js";
import { minimalBasis } from "./markov-basis.js";
import { checkSession, inTurn } from "./turn.js";

/** "The factors `left` are independent of the factors `right`, given the factors `given`." */
export interface Statement {
  readonly left: readonly Reference[];
  readonly right: readonly Reference[];
  readonly given?: readonly Reference[];
  /** Where the statement holds: lists of one level for each of `given`. By default, everywhere. */
  readonly at?: readonly (readonly Reference[])[];
}

const factorList = z.array(reference).min(1).describe("a list of factors");
const statementFields = {
  left: factorList,
  right: factorList,
  given: z.array(reference).describe("a list of factors"),
  at: z.array(z.array(reference)).describe("a list of lists of levels, such as [[0], [2]]"),
};

/** Every term holds an exponent for every cell, so this many exponents take some 400 MB. */
const MAX_EXPONENTS = 5e7;

/** The ring QQ[p_(0,0), p_(0,1), …] of a table's cell probabilities. */
function cellRing(cells: Cells): Ring {
  const name = (cell: number): string => `p_(${cells.axes.map((axis) => cells.level(cell, axis))})`;
  return polynomialRing(cells.offsets(cells.axes).map(name));
}

function zeroVariables(ring: Ring, possible: ReadonlySet<number>): Polynomial[] {
  const names = ring.variables.filter((_, cell) => !possible.has(cell));
  return names.map((name) => ring.variable(name) as Polynomial);
}

/** The matrices that a statement gives rank 1. Each entry is the cells that add up to it. */
function rankOneMatrices(cells: Cells, statement: Statement): number[][][][] {
  checkFields("a statement", statement, statementFields);
  const [left, right, given] = [statement.left, statement.right, statement.given].map(
    (factors = []) => factors.map((factor) => axisOf(cells, factor)),
  );
  const named = [...left, ...right, ...given];
  if (left.length === 0 || right.length === 0 || firstRepeat(named) !== undefined) {
    throw invalidArgument(
      `The statement ${JSON.stringify(statement)} needs factors in left and in right, and none twice.`,
    );
  }
  const bases = statement.at?.map((context) => {
    if (context.length !== given.length) {
      throw invalidArgument(
        `In at, ${JSON.stringify(context)} must have one level for each of the ${given.length} factors in given.`,
      );
    }
    const levels = cells.axes.map(() => 0);
    for (const [k, axis] of given.entries()) levels[axis] = levelOf(cells, axis, context[k]);
    return cells.at(levels);
  });
  const summed = cells.offsets(cells.axes.filter((axis) => !named.includes(axis)));
  const [rows, columns] = [cells.offsets(left), cells.offsets(right)];
  const terms = (cells.size * rows.length * columns.length * summed.length) / 2;
  if (terms * cells.size > MAX_EXPONENTS) {
    throw new M2Error(
      "limit",
      `The ideal of ${JSON.stringify(statement)} is too large to write out. Use fewer levels.`,
    );
  }
  return (bases ?? cells.offsets(given)).map((base) =>
    rows.map((row) => columns.map((column) => summed.map((rest) => base + row + column + rest))),
  );
}

const pairsOf = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((first, at) => items.slice(at + 1).map((second): [T, T] => [first, second]));

/**
 * The ideal of independence statements, in QQ[p_(0,0), p_(0,1), …]: the 2×2 minors of the
 * (conditional) marginal tables, with the structural zeros' variables set to 0 and then listed.
 * Without statements, all the factors are independent of one another. Needs no session.
 * @example independenceIdeal({ levels: [2, 2, 2] }, [{ left: [0], right: [1], given: [2] }]);
 */
export function independenceIdeal(shape: Shape, statements?: readonly Statement[]): Ideal {
  checkFields("the shape", shape, shapeFields);
  if (statements !== undefined && !Array.isArray(statements)) {
    throw invalidArgument("The statements are a list, such as [{ left: [0], right: [1] }].");
  }
  const cells = cellsOf(shape);
  const mutual = cells.axes
    .slice(0, -1)
    .map((axis) => ({ left: [axis], right: cells.axes.filter((other) => other !== axis) }));
  const matrices = (statements ?? mutual).flatMap((statement) => rankOneMatrices(cells, statement));
  const ring = cellRing(cells);
  const possible = new Set(possibleCells(cells, shape.structuralZeros));
  const sum = (entry: number[]): Polynomial =>
    sumOf(
      ring,
      entry.filter((cell) => possible.has(cell)).map((cell) => ring.variable(ring.variables[cell])),
    ) as Polynomial;
  const minors = matrices.flatMap((matrix) =>
    pairsOf(matrix.map((row) => row.map(sum))).flatMap(([top, bottom]) =>
      pairsOf([...top.keys()]).map(([i, j]) =>
        top[i].multiply(bottom[j]).subtract(top[j].multiply(bottom[i])),
      ),
    ),
  );
  const distinct = new Map(minors.filter((f) => !f.isZero()).map((f) => [String(f), f]));
  return new Ideal(ring, [...distinct.values(), ...zeroVariables(ring, possible)]);
}

/**
 * The toric ideal of a log-linear model, in QQ[p_(0,0), p_(0,1), …]: a binomial for each move of
 * a minimal Markov basis, and then the variable of each structural zero.
 */
export async function toricIdeal(session: Session, model: Model): Promise<Ideal> {
  checkSession("toricIdeal", session);
  const design = readModel(model);
  const moves = await inTurn(session, undefined, (c) => minimalBasis(c, design, design.possible));
  const ring = cellRing(design.cells);
  const binomials = moves.map(({ cells, amounts }) => {
    const term = (sign: number): Term => {
      const exponents = ring.variables.map(() => 0);
      for (const [k, cell] of cells.entries()) exponents[cell] = Math.max(0, sign * amounts[k]);
      return { coefficient: QQ.element(sign), exponents };
    };
    return Polynomial.fromTerms(ring, [term(1), term(-1)]);
  });
  return new Ideal(ring, [...binomials, ...zeroVariables(ring, new Set(design.possible))]);
}
