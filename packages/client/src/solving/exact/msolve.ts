import { perform, type Work } from "@m2js/algebra-types/internal";
import type { OperationContext } from "../../calls/context.js";
import { withRoutes } from "../../routes/routes.js";
import { derivative, ownNumerator, type Scaled } from "./branch.js";
import type { Guess } from "./certified.js";
import { degreeOf, type Equations, type Terms } from "./equations.js";

/** The options give only a parametrization, in the last variable if that can be the parameter at all. */
const CODE = withRoutes(`(text, mayChoose) -> if not hasMsolve() then false else (
    reportProgress("msolve", {});
    runMsolve({"-P", "2", "-d", "4", "-c", if mayChoose then "2" else "0"}, text))`);

/** msolve does not check that an exponent fits its 16 bits, and its F4 is slow long before that. */
const HIGHEST_DEGREE = 128;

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
      const item = token === "]" ? (open.pop() as Tree) : token;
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

function* guessOf(text: string, form: readonly number[]): Work<Guess | undefined> {
  const [dimension, details] = (yield* treeOf(text)) as Output;
  if (dimension !== "0") return undefined;
  const [, , count, variables, weights, [, [[, coefficients], , negated]]] = details;
  if (coefficients.length !== Number(count) + 1) return undefined;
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
  if (coordinates.some((coordinate) => !coordinate?.scale)) return undefined;
  return {
    form: form.map((weight, k) => weightOf(`x${k}`) + weight * weightOf(FORM)),
    formScale: (isAdded && Number(weights[last])) || 1,
    parts: [{ polynomial, denominator, coordinates, multiplicity: 1 }],
  };
}

/**
 * msolve's parametrization, if the solutions are finitely many and simple. Unless it `mayChoose` another,
 * it gives up at once where `form` does not tell them apart. It is "missing" if the host has no
 * msolve, or the system does not suit it.
 */
export async function guessByMsolve(
  context: OperationContext,
  system: Equations,
  form: readonly number[],
  mayChoose: boolean,
): Promise<Guess | "missing" | undefined> {
  if (system.nonzero.length > 0) return "missing";
  if (system.equations.some((f) => degreeOf(f) > HIGHEST_DEGREE)) return "missing";
  const text = await context.call(CODE, [inputOf(system, form), mayChoose]);
  if (text === false) return "missing";
  if (typeof text !== "string") return undefined;
  try {
    return await perform(guessOf(text, form), context.signal);
  } catch {
    // Another version may write another format, and then lifting does the work.
    context.signal.throwIfAborted();
    return undefined;
  }
}
