import { perform, type Work } from "@m2js/algebra-types/internal";
import type { OperationContext } from "../../calls/context.js";
import { derivative, ownNumerator, type Scaled } from "./branch.js";
import type { Guess } from "./certified.js";
import { bezoutBound, degreeOf, type Equations, type Terms } from "./equations.js";
import msolve from "./msolve.m2";

const CODE = { code: "parametrizationByMsolve", needs: [msolve] };

/** msolve does not check that an exponent fits its 16 bits, and its F4 is slow long before that. */
const HIGHEST_DEGREE = 128;

/** From about this many solutions on, a system takes noticeably longer without msolve. */
const MANY = 64;

/** The name of the unknown that stands for a linear form. */
const FORM = "t";

function textOf(f: Terms): string {
  const terms = f.map(([coefficient, exponents]) =>
    [coefficient, ...exponents.flatMap((e, k) => (e > 0 ? [`x${k}^${e}`] : []))].join("*"),
  );
  return terms.join("+").replaceAll("+-", "-");
}

/** msolve tries its last unknown as the parameter first, so the form is put there. */
function inputOf({ equations }: Equations, form: readonly number[]): string {
  const names = form.map((_, k) => `x${k}`);
  const polynomials = equations.map(textOf);
  const used = names.filter((_, k) => form[k] !== 0);
  if (used.length > 1) {
    const unit = (k: number): number[] => form.map((_, j) => Number(j === k));
    const sum = form.flatMap((weight, k): Terms => (weight ? [[BigInt(weight), unit(k)]] : []));
    polynomials.push(`${textOf(sum)}-${FORM}`);
  }
  const last = used.length > 1 ? FORM : used[0];
  return `${[...names.filter((name) => name !== last), last]}\n0\n${polynomials.join(",\n")}\n`;
}

type Tree = string | Tree[];

/** Nested lists of words. */
function* treeOf(text: string): Work<Tree> {
  const open: Tree[][] = [[]];
  for (const [token] of text.matchAll(/[[\]]|-?\w+/g)) {
    if (token === "[") open.push([]);
    else {
      const item = token === "]" ? (open.pop() ?? []) : token;
      open.at(-1)?.push(item);
    }
    yield;
  }
  return open[0]?.[0];
}

/** A polynomial's degree and coefficients. */
type Dense = [string, string[]];

/** What msolve writes for finitely many solutions. Its last variable is the parameter. */
type Output = [
  dimension: "0",
  details: [
    characteristic: string,
    variableCount: string,
    solutionCount: string,
    variables: string[],
    /** If it has added a variable, the weights of a linear equation that it has added too. */
    weights: string[],
    [string, [polynomial: Dense, denominator: Dense, negatedCoordinates: [Dense, string][]]],
  ],
];

type Test = (tree: Tree) => boolean;

const isInteger: Test = (tree) => typeof tree === "string" && /^-?\d+$/.test(tree);
const isWord: Test = (tree) => typeof tree === "string";
const listOf =
  (test: Test): Test =>
  (tree) =>
    Array.isArray(tree) && tree.every(test);
const tupleOf =
  (...tests: Test[]): Test =>
  (tree) =>
    Array.isArray(tree) && tree.length >= tests.length && tests.every((test, k) => test(tree[k]));

const isDense = tupleOf(isInteger, listOf(isInteger));
const isParametrization = tupleOf(isDense, isDense, listOf(tupleOf(isDense, isInteger)));
const isDetails = tupleOf(
  isInteger,
  isInteger,
  isInteger,
  listOf(isWord),
  listOf(isInteger),
  tupleOf(isInteger, isParametrization),
);

/** Why msolve has given no guess. If that `isFault`, the user is warned. */
interface Refusal {
  readonly reason: string;
  readonly isFault: boolean;
}

const UNREADABLE: Refusal = { reason: "it wrote no parametrization", isFault: true };

function* guessOf(text: string, form: readonly number[]): Work<Guess | Refusal> {
  const tree = yield* treeOf(text.slice(Math.max(0, text.search(/^\[/m))));
  if (!tupleOf(isInteger)(tree)) return UNREADABLE;
  if (tree[0] !== "0")
    return { reason: "it finds no solution, or infinitely many", isFault: false };
  if (!tupleOf(isInteger, isDetails)(tree)) return UNREADABLE;
  const [, details] = tree as Output;
  const [, , count, variables, weights, [, [[, coefficients], , negated]]] = details;
  if (coefficients.length !== Number(count) + 1) {
    return { reason: "it finds multiple solutions", isFault: false };
  }
  if (coefficients.length < 2 || BigInt(coefficients.at(-1) as string) === 0n) return UNREADABLE;
  const polynomial = coefficients.map(BigInt);
  const denominator = derivative(polynomial);
  const byName = new Map<string, Scaled>();
  for (const [k, [[, digits], scale]] of negated.entries()) {
    const numerator = denominator.map((_, power) => -BigInt(digits[power] ?? 0));
    byName.set(variables[k], { numerator, scale: BigInt(scale) });
    yield;
  }
  byName.set(variables[negated.length], { numerator: ownNumerator(polynomial), scale: 1n });

  const last = variables.length - 1;
  const isAdded = variables[last] === "A";
  const weightOf = (name: string): number =>
    isAdded ? -Number(weights[variables.indexOf(name)] ?? 0) : Number(name === variables[last]);
  const coordinates = form.map((_, k) => byName.get(`x${k}`) as Scaled);
  if (coordinates.some((coordinate) => !coordinate?.scale)) return UNREADABLE;
  return {
    form: form.map((weight, k) => weightOf(`x${k}`) + weight * weightOf(FORM)),
    formScale: (isAdded && Number(weights[last])) || 1,
    parts: [{ polynomial, denominator, coordinates, multiplicity: 1 }],
  };
}

/** How long msolve may work on a guess. */
export interface Allowance {
  /** Unless it may choose another form, it gives up at once where the given one does not tell the solutions apart. */
  readonly mayChoose: boolean;
  readonly seconds?: number;
  /** Work that goes on meanwhile. msolve is stopped when it ends, and it is aborted when msolve does. */
  readonly rival?: (signal: AbortSignal) => Promise<void>;
}

type Reply = "missing" | "late" | [output: string, problem: string | null];

function refusalFor(problem: string, mayChoose: boolean): Refusal {
  // That is the status with which it gives up.
  return !mayChoose && /^it ended with status 1\b/.test(problem)
    ? { reason: "the last unknown does not tell the solutions apart", isFault: false }
    : { reason: problem, isFault: true };
}

/**
 * msolve's parametrization, if the solutions are finitely many and simple. It is "missing" if the host
 * has no msolve, or the system does not suit it. The caller checks a guess, and then calls `reportGuess`.
 */
export async function guessByMsolve(
  context: OperationContext,
  system: Equations,
  form: readonly number[],
  { mayChoose, seconds, rival }: Allowance,
): Promise<Guess | "missing" | undefined> {
  if (system.nonzero.length > 0) return "missing";
  if (system.equations.some((f) => degreeOf(f) > HIGHEST_DEGREE)) return "missing";
  const isLarge = bezoutBound(system) >= MANY;
  const args = [inputOf(system, form), isLarge, mayChoose, seconds ?? null, rival !== undefined];
  const reply = (await context.apply(CODE, args, {
    async rival(_, { signal }) {
      await rival?.(signal);
      return "done";
    },
  })) as Reply;
  if (reply === "missing") return reply;
  if (reply === "late") {
    context.routes?.end("msolve", "lost", rival ? "lifting ended first" : "it ran out of time");
    return undefined;
  }
  const [output, problem] = reply;
  const found = problem
    ? refusalFor(problem, mayChoose)
    : await perform(guessOf(output, form), context.signal);
  if ("parts" in found) return found;
  context.routes?.end("msolve", "failed", found.reason);
  if (found.isFault) context.warn(`The route msolve failed, so another is taken: ${found.reason}.`);
  return undefined;
}

/** Tells the trace whether a guess of msolve's was taken, and the user if it was not. */
export function reportGuess(context: OperationContext, fault: string | undefined): void {
  context.routes?.end("msolve", fault ? "rejected" : "answered", fault);
  if (fault) context.warn(`The route msolve was not confirmed, so another is taken: ${fault}.`);
}
