import {
  BettiTally,
  BigFloat,
  Complex,
  type ElementLike,
  fractionsOf,
  HashTable,
  Ideal,
  M2Option,
  M2Set,
  M2Symbol,
  Matrix,
  Module,
  Ring,
  RingMap,
  Tally,
  Vector,
} from "@m2js/algebra-types";
import { commonRing, invalidArgument, ringOf, simplestReal } from "@m2js/algebra-types/internal";
import { type Budget, LIMITS } from "../limits.js";
import { integersOf } from "./rings.js";

// What the parser knows of M2's functions and types. A head gives `undefined` for arguments that it
// has no value for, and the text then becomes an M2Node.

type Args = readonly unknown[];

const areElements = (items: unknown): items is ElementLike[] =>
  Array.isArray(items) && items.every(ringOf);
const areRows = (rows: unknown): rows is ElementLike[][] =>
  Array.isArray(rows) && rows.every(areElements);
const areOptions = (items: unknown): items is M2Option[] =>
  Array.isArray(items) && items.every((item) => item instanceof M2Option);
const ringOfAll = (items: readonly ElementLike[]): Ring =>
  commonRing(items.map((item) => ringOf(item) as Ring));

/** The items of `f {a, b}` or `f(a, b)`. */
const listed = (args: Args): Args => (args.length === 1 && Array.isArray(args[0]) ? args[0] : args);

function pairs(args: Args): [unknown, unknown][] | undefined {
  const items = listed(args);
  return areOptions(items) ? items.map(({ name, value }) => [name, value]) : undefined;
}

function counts(args: Args): [unknown, bigint][] | undefined {
  const entries = pairs(args);
  return entries?.every(([, count]) => typeof count === "bigint")
    ? (entries as [unknown, bigint][])
    : undefined;
}

function hashTable(args: Args): unknown {
  const entries = pairs(args);
  return entries && new HashTable(entries);
}

function bettiTally(args: Args): unknown {
  const entries = counts(args)?.map(([key, rank]) => {
    if (!Array.isArray(key) || key.length !== 3) return undefined;
    const [index, multidegree, degree] = key.map(integersOf);
    if (!index || !multidegree || !degree) return undefined;
    return { index: index[0], multidegree, degree: degree[0], rank: Number(rank) };
  });
  return entries?.every((entry) => entry !== undefined) ? new BettiTally(entries) : undefined;
}

function toCC(args: Args): unknown {
  const [bits, parts] = args.length === 3 ? [Number(args[0]), args.slice(1)] : [undefined, args];
  if (parts.length !== 2 || !areElements(parts) || ringOfAll(parts).polynomials) return undefined;
  if (bits !== undefined && !(bits <= LIMITS.bits)) return undefined;
  const precision = bits ?? ringOfAll(parts).precision ?? 53;
  const [real, imaginary] = parts.map((part) => BigFloat.from(part as number, precision));
  return new Complex(real, imaginary);
}

/** `numeric(53, infinity)`, as M2 writes a real that is not finite from 1.26 on. */
function numeric(args: Args): unknown {
  const [bits, given] = args.length === 1 ? [53n, args[0]] : args;
  if (args.length > 2 || typeof bits !== "bigint" || bits < 1 || bits > LIMITS.bits)
    return undefined;
  const value = given instanceof M2Symbol && given.name === "indeterminate" ? Number.NaN : given;
  const home = ringOf(value)?.definition.kind;
  if (home !== "integers" && home !== "rationals" && home !== "reals") return undefined;
  return simplestReal(BigFloat.from(value as number, Number(bits)));
}

function map([target, source, images, ...options]: Args, budget: Budget): unknown {
  if (target instanceof Ring && source instanceof Ring) {
    return options.length === 0 && areElements(images)
      ? new RingMap(target, source, images)
      : undefined;
  }
  if (!(target instanceof Module && source instanceof Module && target.ring.equals(source.ring)))
    return undefined;
  const { ring, generatorCount: rowCount } = target;
  const columnCount = source.generatorCount;
  const [option, ...more] = options;
  const isDegree =
    option instanceof M2Option && String(option.name) === "Degree" && more.length === 0;
  const degree =
    option === undefined
      ? new Array<number>(ring.degreeLength).fill(0)
      : isDegree && integersOf(option.value);
  if (!degree || (images !== 0n && !areRows(images))) return undefined;
  if (images === 0n) budget.spend(rowCount * (columnCount + 1));
  const entries =
    images === 0n
      ? Array.from({ length: rowCount }, () => new Array(columnCount).fill(ring.arithmetic.zero))
      : Matrix.from(images, ring).rows;
  if (entries.length !== rowCount || entries.some((row) => row.length !== columnCount)) {
    throw invalidArgument(`The target and source call for ${rowCount}×${columnCount} entries.`);
  }
  return new Matrix(ring, entries, columnCount, { target, source, degree });
}

function ideal(args: Args, isMonomial: boolean): unknown {
  const [first] = args;
  if (first instanceof Matrix) {
    return args.length === 1 && first.rowCount === 1
      ? new Ideal(first.ring, first.rows[0], isMonomial)
      : undefined;
  }
  const generators = listed(args);
  return areElements(generators)
    ? new Ideal(ringOfAll(generators), generators, isMonomial)
    : undefined;
}

function subquotient(generators: unknown, relations: unknown): unknown {
  const first = generators ?? relations;
  const isPart = (part: unknown): part is Matrix | null =>
    part === null || (part instanceof Matrix && part.grading?.target.isFree !== false);
  if (!(first instanceof Matrix) || !isPart(generators) || !isPart(relations)) return undefined;
  const degrees = first.grading?.target.degrees ?? ungraded(first.ring, first.rowCount).degrees;
  return new Module(first.ring, degrees, generators, relations);
}

function ungraded(ring: Ring, rank: number): Module {
  return new Module(ring, new Array(rank).fill(new Array(ring.degreeLength).fill(0)));
}

function vector(args: Args): unknown {
  const [module, entries] = args.length === 1 ? [undefined, args[0]] : args;
  if (args.length > 2 || !areElements(entries)) return undefined;
  if (module === undefined)
    return new Vector(ungraded(ringOfAll(entries), entries.length), entries);
  return module instanceof Module ? new Vector(module, entries) : undefined;
}

function matrix(args: Args): unknown {
  const [ring, rows] = args.length === 1 ? [undefined, args[0]] : args;
  const isRing = ring === undefined || ring instanceof Ring;
  return args.length <= 2 && isRing && areRows(rows) ? Matrix.from(rows, ring) : undefined;
}

/** A head for a function of one argument. */
const unary =
  (make: (argument: unknown) => unknown) =>
  (args: Args): unknown =>
    args.length === 1 ? make(args[0]) : undefined;

export const HEADS: Readonly<Record<string, (args: Args, budget: Budget) => unknown>> = {
  toCC,
  numeric,
  InfiniteNumber: unary((sign) =>
    sign === 1n || sign === -1n ? Number(sign) * Infinity : undefined,
  ),
  List: (args) => [...args],
  HashTable: hashTable,
  hashTable,
  Set: (args) => counts(args) && new M2Set(listed(args).map((option) => (option as M2Option).name)),
  set: unary((items) => (Array.isArray(items) ? new M2Set(items) : undefined)),
  Tally: (args) => counts(args) && new Tally(counts(args)),
  BettiTally: bettiTally,
  frac: unary((ring) => (ring instanceof Ring ? fractionsOf(ring) : undefined)),
  map,
  matrix,
  vector,
  ideal: (args) => ideal(args, false),
  monomialIdeal: (args) => ideal(args, true),
  image: unary((generators) => subquotient(generators, null)),
  cokernel: unary((relations) => subquotient(null, relations)),
  subquotient: (args) => (args.length === 2 ? subquotient(args[0], args[1]) : undefined),
};
