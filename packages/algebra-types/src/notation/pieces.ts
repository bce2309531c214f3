import { PIECE, Value } from "../base/value.js";
import type { Ring, RingElement } from "../rings/ring.js";
import { type Notation, type Piece, show } from "./notation.js";

// Sums and products are printed from pieces, which know whether they need brackets.

/** A coefficient times some printed factors. */
export function scaled(coefficient: Piece, factors: readonly string[], notation: Notation): Piece {
  if (factors.length === 0) return coefficient;
  const monomial = factors.join(notation.times);
  const { text, shape } = coefficient;
  if (text === "1") return { text: monomial, shape: factors.length > 1 ? "product" : "atom" };
  if (text === "-1") return { text: `-${monomial}`, shape: "product" };
  const front = shape === "sum" ? notation.group(text) : text;
  return { text: front + notation.times + monomial, shape: "product" };
}

/** The sum of some pieces. */
export function sum(pieces: readonly Piece[]): Piece {
  if (pieces.length <= 1) return pieces[0] ?? { text: "0", shape: "atom" };
  const signed = pieces.map(({ text }, index) => {
    if (index === 0) return text;
    return text.startsWith("-") ? ` - ${text.slice(1)}` : ` + ${text}`;
  });
  return { text: signed.join(""), shape: "sum" };
}

/** The printed factors of a monomial in `names`. */
export function monomialFactors(
  names: readonly string[],
  exponents: readonly number[],
  notation: Notation,
): string[] {
  const factors: string[] = [];
  exponents.forEach((exponent, index) => {
    if (exponent === 0) return;
    const name = notation.variable(names[index]);
    factors.push(exponent === 1 ? name : notation.power(name, exponent));
  });
  return factors;
}

/** Beside a variable `e`, `1e-7` could be `1·e - 7`; beside `p200`, `2p200` could be `2·p200`. */
export function unmistakable(float: string, ring: Ring | undefined): string {
  const name = /(?<=\d)[pe]\w*/.exec(float)?.[0];
  if (!name || !ring?.allVariables.includes(name)) return float;
  if (name.startsWith("e")) return float.replace("e", "p53e");
  return float.replaceAll("p", "p0");
}

/** Prints an element that stands among the variables of `ring`, if that is given. */
export function piece(element: RingElement, notation: Notation, ring?: Ring): Piece {
  if (element instanceof Value && PIECE in element) return element[PIECE](notation, ring);
  const text = show(element, notation);
  if (typeof element === "number" && text.includes("e"))
    return { text: unmistakable(text, ring), shape: "product" };
  return { text, shape: /[-/]/.test(text) ? "product" : "atom" };
}
