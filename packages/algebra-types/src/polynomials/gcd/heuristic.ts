import { meter } from "../../base/meter.js";
import { gcd } from "../../numbers/gcd.js";
import { abs, bitLength, productSteps, times } from "../../numbers/integers.js";
import type { Term } from "../polynomial.js";

// The gcd over ZZ as one gcd of integers: each variable is set to a number so large that the
// coefficients can be read off as digits. See B. Char, K. Geddes and G. Gonnet, "GCDHEU: heuristic
// polynomial GCD algorithm based on integer GCD computation", J. Symbolic Comput. 7 (1989).

interface IntegerTerm extends Term {
  readonly coefficient: bigint;
}

/** The powers `point^1`, `point^2`, `point^4`, … that a polynomial of this degree is split by. */
function squaresOf(point: bigint, degree: number): bigint[] {
  const squares = [point];
  for (let reach = 2; reach <= degree; reach *= 2) {
    const last = squares[squares.length - 1];
    squares.push(times(last, last));
  }
  return squares;
}

/** The number with these digits, from the lowest up. Joining neighbours keeps the products even. */
function fromDigits(digits: readonly (bigint | undefined)[], squares: readonly bigint[]): bigint {
  let parts = Array.from(digits, (digit) => digit ?? 0n);
  meter?.spend(parts.length / 2);
  for (const square of squares) {
    const joined: bigint[] = [];
    for (let at = 0; at < parts.length; at += 2)
      joined.push(parts[at + 1] ? parts[at] + times(parts[at + 1], square) : parts[at]);
    parts = joined;
  }
  return parts[0];
}

/** The digits of `n` that are nearest to zero, from the lowest up. The base is odd. */
function toDigits(n: bigint, squares: readonly bigint[]): bigint[] {
  let parts = [n];
  for (const square of squares.toReversed()) {
    parts = parts.flatMap((part) => {
      if (2n * abs(part) < square) return [part, 0n];
      meter?.spend(3 * productSteps(bitLength(square), bitLength(square)));
      const high = (part + (part < 0n ? -square : square) / 2n) / square;
      return [part - high * square, high];
    });
  }
  return parts;
}

function evaluated(
  terms: readonly IntegerTerm[],
  index: number,
  squares: readonly bigint[],
): IntegerTerm[] {
  const groups = new Map<string, { exponents: number[]; digits: bigint[] }>();
  meter?.spend(2 * terms.length);
  for (const term of terms) {
    const exponents = term.exponents.with(index, 0);
    const key = exponents.join();
    const group = groups.get(key) ?? { exponents, digits: [] };
    groups.set(key, group);
    group.digits[term.exponents[index]] = term.coefficient;
  }
  return Array.from(groups.values(), ({ exponents, digits }) => ({
    coefficient: fromDigits(digits, squares),
    exponents,
  }));
}

function expanded(term: IntegerTerm, index: number, squares: readonly bigint[]): IntegerTerm[] {
  return toDigits(term.coefficient, squares).flatMap((coefficient, exponent) =>
    coefficient === 0n ? [] : { coefficient, exponents: term.exponents.with(index, exponent) },
  );
}

const contentOf = (terms: readonly IntegerTerm[]): bigint =>
  terms.reduce((common, term) => gcd(common, term.coefficient), 0n);

function divided(terms: readonly IntegerTerm[], by: bigint): IntegerTerm[] {
  return terms.map(({ coefficient, exponents }) => ({ coefficient: coefficient / by, exponents }));
}

/**
 * The terms, in no order, of a guess at the gcd of two polynomials over `ZZ` whose degrees are at
 * most `degrees`. If the guess divides both, it is their gcd. It is wrong when the values share a
 * factor of about `spareBits` bits by chance.
 */
export function guessGcd(
  f: readonly Term[],
  g: readonly Term[],
  degrees: readonly number[],
  spareBits: number,
): Term[] {
  const given = [f, g] as (readonly IntegerTerm[])[];
  const contents = given.map(contentOf);
  let pair = given.map((terms, at) => divided(terms, contents[at]));
  const substitutions: { index: number; squares: bigint[] }[] = [];
  for (const [index, degree] of degrees.entries()) {
    if (degree === 0) continue;
    const bits = pair.flat().reduce((most, term) => Math.max(most, bitLength(term.coefficient)), 0);
    meter?.foresee(productSteps(bits * degree, bits * degree));
    // With powers of two for points, x - 1 and y - 1 would get values with a common factor.
    const point = (1n << BigInt(bits + spareBits)) + BigInt(2 * 7919 * (index + spareBits) + 1);
    const squares = squaresOf(point, degree);
    pair = pair.map((terms) => evaluated(terms, index, squares));
    substitutions.unshift({ index, squares });
  }
  const [[a], [b]] = pair;
  let guess = [{ coefficient: gcd(a.coefficient, b.coefficient), exponents: a.exponents }];
  for (const { index, squares } of substitutions)
    guess = guess.flatMap((term) => expanded(term, index, squares) as typeof guess);
  const content = gcd(contents[0], contents[1]);
  return divided(guess, contentOf(guess)).map(({ coefficient, exponents }) => ({
    coefficient: coefficient * content,
    exponents,
  }));
}
