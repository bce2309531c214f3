import type { Token } from "./scanner.js";

/** A factor of a product: `base^exponent`, perhaps under the line. */
export interface Factor {
  readonly base: Token | Sum;
  readonly exponent: Token | Sum | undefined;
  /** Whether the exponent has a minus sign before it. */
  readonly inverts: boolean;
  readonly divides: boolean;
}

export interface Product {
  readonly negative: boolean;
  readonly factors: readonly Factor[];
}

/** Sums and products are flat lists, so only brackets make a tree deep. */
export interface Sum {
  readonly kind: "sum";
  readonly start: number;
  readonly products: readonly Product[];
}

/** A text as read, before any arithmetic. An equation is its left side minus its right. */
export interface Syntax {
  readonly sum: Sum;
  /** Each name, with its first token, in order of appearance. */
  readonly names: ReadonlyMap<string, Token>;
  /** Where the equals sign is, if there is one. */
  readonly equalsAt: number | undefined;
}

/** A sum, and how it compares with zero. */
export interface Comparison {
  readonly sign: "=" | "!=" | ">" | ">=";
  readonly sum: Sum;
}

/** A text that may also be an inequality, and hold roots. A root is read as a fractional power. */
export interface ConditionSyntax extends Omit<Syntax, "sum"> {
  /** Several for a chain such as `0 < x < 1`. Text with no sign is equal to zero. */
  readonly comparisons: readonly Comparison[];
  /** Where the first sign of an inequality is, and the first root, if there is one. */
  readonly inequalityAt: number | undefined;
  readonly rootAt: number | undefined;
}

/** A factor with no exponent. */
export const plain = (base: Token | Sum, divides = false): Factor => ({
  base,
  exponent: undefined,
  inverts: false,
  divides,
});

/** A sum of one product. */
export const productOf = (start: number, factors: readonly Factor[]): Sum => ({
  kind: "sum",
  start,
  products: [{ negative: false, factors }],
});

/** `left - right`. */
export function difference(left: Sum, right: Sum): Sum {
  const opposite = right.products.map((product) => ({ ...product, negative: !product.negative }));
  return { ...left, products: left.products.concat(opposite) };
}

/** `radicand^(1/index)`. */
export function rootOf(radicand: Token | Sum, index: number | Sum, start: number): Sum {
  const number = (n: number): Token => ({ kind: "number", text: String(n), start, end: start });
  const bottom = typeof index === "number" ? number(index) : index;
  const exponent = productOf(start, [plain(number(1)), plain(bottom, true)]);
  return productOf(start, [{ ...plain(radicand), exponent }]);
}

/** The one token that a sum consists of, if that is all it has. */
export function loneToken({ products }: Sum): Token | undefined {
  const [{ factors, negative }] = products;
  const isLone = products.length === 1 && factors.length === 1 && !negative && !factors[0].exponent;
  return isLone && factors[0].base.kind !== "sum" ? factors[0].base : undefined;
}
