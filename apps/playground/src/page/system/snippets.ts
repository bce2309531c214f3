// Programs that compute what the page shows, to be copied and run elsewhere.
import { Polynomial, polynomialRing, type Ring } from "m2js";
import type { System } from "./read.js";

/** A result that can be copied. */
export type Subject = keyof typeof LAST_LINES;

const LAST_LINES = {
  dimension: {
    m2: "dim I",
    uses: "dimension",
    typescript: "console.log(await dimension(I));",
  },
  basis: {
    m2: "first entries gens gb I",
    uses: "gb",
    typescript: "for (const f of await gb(I)) console.log(String(f));",
  },
  components: {
    m2: "minimalPrimes I",
    uses: "minimalPrimes",
    typescript: "for (const P of await minimalPrimes(I)) console.log(String(P));",
  },
  solutions: {
    m2: `needsPackage "EigenSolver";
-- Each solution as (coordinates, multiplicity).
flatten apply(primaryDecomposition I, primary -> (
    prime := radical primary;
    apply(zeroDimSolve prime, root -> (coordinates root, degree primary // degree prime))))`,
    uses: "solve",
    typescript: `for (const { point, multiplicity } of await solve(I)) {
  console.log(R.variables.map((name) => String(point[name])).join(", "), "multiplicity", multiplicity);
}`,
  },
};

const M2_ORDERS: Record<string, string> = { lex: "Lex", glex: "GLex" };

/** M2 leaves these free: a letter with digits, primes or numeric indices, but not its outputs o1, o2… */
const FREE_IN_M2 = /^(?!o\d)(\p{L}\d*'*)(_\d+|_\([\d,]+\))?$/u;

/** The M2 name for the ideal or the ring: `wanted`, with primes until no variable has it. */
export function unusedName(wanted: string, ring: Ring): string {
  const isTaken = ring.variables.some((name) => name.split("_")[0] === wanted);
  return isTaken ? unusedName(`${wanted}'`, ring) : wanted;
}

/** The ring's variables, with stand-ins for names that M2 may reserve, or that clash as u and u_1 do. */
function m2Variables({ variables }: Ring): string[] {
  return variables.map((name, index) => {
    const [, base, indices] = FREE_IN_M2.exec(name) ?? [];
    return base && !(indices && variables.includes(base)) ? name : `var${index + 1}`;
  });
}

/** M2 code whose last value is the result. */
export function asM2({ ring, equations, denominators }: System, subject: Subject): string {
  const names = m2Variables(ring);
  const renamed = polynomialRing(names, { order: ring.order });
  const [R, I] = ["R", "I"].map((name) => unusedName(name, ring));
  const text = (f: Polynomial): string =>
    f.isConstant() ? `promote(${f}, ${R})` : String(Polynomial.fromTerms(renamed, f.terms));
  const order = M2_ORDERS[String(ring.order)];
  return [
    ...names.flatMap((name, index) =>
      name === ring.variables[index] ? [] : `-- ${name} stands for ${ring.variables[index]}.`,
    ),
    `${R} = QQ[${names.join(", ")}${order ? `, MonomialOrder => ${order}` : ""}];`,
    `${I} = ideal(${equations.map(text).join(", ")});`,
    ...denominators.map((f) => `${I} = saturate(${I}, ${text(f)});`),
    `${LAST_LINES[subject].m2.replace(/\bI\b/, I)}\n`,
  ].join("\n");
}

/** An ES module that prints the result. */
export function asTypeScript({ ring, equations, denominators }: System, subject: Subject): string {
  const { uses, typescript } = LAST_LINES[subject];
  const quoted = (value: unknown): string => JSON.stringify(String(value));
  const list = (values: readonly unknown[]): string => `[${values.map(quoted).join(", ")}]`;
  const divides = denominators.length > 0;
  const imports = [uses, "ideal", "ring", ...(divides ? ["saturate"] : [])].sort();
  return [
    `import { ${imports.join(", ")} } from "m2js";\n`,
    `const R = await ring(${list(ring.variables)}, { order: ${quoted(ring.order)} });`,
    `${divides ? "let" : "const"} I = await ideal(${list(equations)}, { ring: R });`,
    ...denominators.map((f) => `I = await saturate(I, ${quoted(f)});`),
    `${typescript}\n`,
  ].join("\n");
}
