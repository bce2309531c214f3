import { fractionsOf, QQ, Ring, ZZ } from "@m2js/algebra-types";
import { variableText } from "@m2js/algebra-types/internal";
import { type Expansion, hasNames, someFactor } from "../typed/expansion.js";
import { isKnown } from "../typed/names.js";
import { hasVariable, type Token } from "../typed/scanner.js";
import type { Factor, Product, Sum } from "../typed/syntax.js";
import { operandsOf, type Tree } from "./syntax.js";

function indexText(tree: Tree): string | undefined {
  if (tree.kind === "name" || (tree.kind === "number" && /^\d+$/.test(tree.text))) return tree.text;
  const negated = operandsOf(tree, "-")?.[0];
  if (negated?.kind === "number") return `-${negated.text}`;
  // M2 writes p_{0,1} in a polynomial as p_{new ZeroExpression from {0},new OneExpression from {1}}.
  const held = operandsOf(tree, "new")?.[1];
  const items = held && operandsOf(held, "{");
  return items?.length === 1 ? indexText(items[0]) : undefined;
}

/** The variable that `tree` names, if it is a name or has the form of `x_1` or `p_(0,1)`. */
export function variableName(tree: Tree): string | undefined {
  if (tree.kind === "name" || tree.kind === "quoted") return tree.text;
  const [base, index] = operandsOf(tree, "_") ?? [];
  if (base?.kind !== "name") return undefined;
  const curly = operandsOf(index, "{");
  const indices = (curly ?? operandsOf(index, "(") ?? [index]).map(indexText);
  if (indices.length === 0 || indices.includes(undefined)) return undefined;
  return variableText({
    base: base.text,
    indices: indices as string[],
    braces: curly !== undefined,
  });
}

/** Restates M2's arithmetic in the typed parser's syntax, so that one code expands both. */
class Restatement {
  readonly names = new Set<string>();
  /** The lowest precision of a real in it. */
  precision = Infinity;

  node(tree: Tree): Token | Sum | undefined {
    const { start } = tree;
    if (tree.kind === "number") {
      const bits = /p(\d+)/.exec(tree.text);
      const precision = bits ? Number(bits[1]) : undefined;
      if (/\D/.test(tree.text)) this.precision = Math.min(this.precision, precision ?? 53);
      return {
        kind: "number",
        text: tree.text.replace(/p\d+/, ""),
        start,
        end: tree.end,
        precision,
      };
    }
    const name = tree.kind === "quoted" ? undefined : variableName(tree);
    if (name !== undefined) {
      this.names.add(name);
      return { kind: "name", text: name, start, end: start };
    }
    if (tree.kind !== "branch" || !["+", "-", "*", "/", "^"].includes(tree.operator))
      return undefined;
    const products: Product[] = [];
    for (const summand of operandsOf(tree, "+") ?? [tree]) {
      const negated = operandsOf(summand, "-")?.[0];
      const factors: Factor[] = [];
      if (!this.#addFactors(negated ?? summand, factors)) return undefined;
      products.push({ negative: negated !== undefined, factors });
    }
    return { kind: "sum", start, products };
  }

  #addFactors(tree: Tree, factors: Factor[], divides = false): boolean {
    const chain = divides ? undefined : (operandsOf(tree, "*") ?? operandsOf(tree, "/"));
    const isQuotient = operandsOf(tree, "/") !== undefined;
    if (chain)
      return chain.every((operand, index) =>
        this.#addFactors(operand, factors, isQuotient && index > 0),
      );
    const [lower, upper] = operandsOf(tree, "^") ?? [tree];
    const [base, exponent] = [this.node(lower), upper && this.node(upper)];
    if (!base || (upper && !exponent)) return false;
    factors.push({ base, exponent, inverts: false, divides });
    return true;
  }
}

/**
 * The value of `tree` if it is arithmetic on numbers and on the variables of one of `rings`, the
 * first that has them all. As in M2, dividing takes it to the field of fractions.
 */
export function arithmeticValue(tree: Tree, rings: readonly Ring[], expansion: Expansion): unknown {
  const restatement = new Restatement();
  const node = restatement.node(tree);
  if (!node || someFactor(node, ({ exponent }) => exponent !== undefined && hasNames(exponent)))
    return undefined;
  const names = [...restatement.names];
  const home = rings.find((ring) => names.every((name) => isKnown(name, ring)));
  if (home && names.some((name) => hasVariable(home, name))) {
    const isFraction = !home.isField && expansion.leaves(node, home);
    return expansion.value(node, isFraction ? fractionsOf(home) : home);
  }
  if (!names.every((name) => ["ii", "infinity", "NotANumber"].includes(name))) return undefined;
  const { precision } = restatement;
  if (names.length === 0 && precision === Infinity)
    return expansion.value(node, expansion.divides(node) ? QQ : ZZ);
  const kind = names.includes("ii") ? "complexes" : "reals";
  return expansion.value(
    node,
    new Ring({ kind, precision: precision === Infinity ? 53 : precision }),
  );
}
