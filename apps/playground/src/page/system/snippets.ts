// Programs that compute what the page shows, to be copied and run elsewhere.
import { Polynomial, polynomialRing, type Ring } from "m2js";
import { forSolver, isPlain, isRational, type System } from "./system.js";

/** A result that can be copied. */
export type Subject = keyof typeof LAST_LINES | "elimination" | "implicit" | "general";

/** How a program ends, once it has the ideal `I` and the ring `R`. */
interface Ending {
  readonly m2?: string;
  readonly uses: string;
  readonly typescript: string;
}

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

const quoted = (value: unknown): string => JSON.stringify(String(value));
const list = (values: readonly unknown[]): string => `[${values.map(quoted).join(", ")}]`;

function eliminating({ ring }: System, gone: readonly string[]): Ending {
  const names = m2Variables(ring).filter((_, at) => gone.includes(ring.variables[at]));
  return {
    m2: `eliminate(I, {${names.join(", ")}})`,
    uses: "eliminate",
    typescript: `console.log(String(await eliminate(I, ${list(gone)}, { ring: R })));`,
  };
}

function endingOf(system: System, subject: Exclude<Subject, "general">): Ending {
  const { eliminated, parametrization, roots, denominators } = system;
  if (subject === "elimination") return eliminating(system, eliminated);
  if (subject === "implicit") {
    const parameters = parametrization?.parameters ?? [];
    return eliminating(system, [...parameters, ...roots.map(({ name }) => name)]);
  }
  if (subject !== "solutions" || isRational(system)) return LAST_LINES[subject];
  const typescript = `console.log(await rationalPoints(I, { nonzero: ${list(denominators)} }));`;
  return { uses: "rationalPoints", typescript };
}

/** M2 code whose last value is the result. */
function asM2({ ring, equations, denominators }: System, lastLines: string): string {
  const names = m2Variables(ring);
  const renamed = polynomialRing(names, { order: ring.order, coefficients: ring.coefficientRing });
  const [R, I] = ["R", "I"].map((name) => unusedName(name, ring));
  const text = (f: Polynomial): string =>
    f.isConstant() ? `promote(${f}, ${R})` : String(Polynomial.fromTerms(renamed, f.terms));
  const order = M2_ORDERS[String(ring.order)];
  return [
    ...names.flatMap((name, index) =>
      name === ring.variables[index] ? [] : `-- ${name} stands for ${ring.variables[index]}.`,
    ),
    `${R} = ${ring.coefficientRing}[${names.join(", ")}${order ? `, MonomialOrder => ${order}` : ""}];`,
    `${I} = ideal(${equations.map(text).join(", ") || `0_${R}`});`,
    ...denominators.map((f) => `${I} = saturate(${I}, ${text(f)});`),
    `${lastLines.replace(/\bI\b/, I)}\n`,
  ].join("\n");
}

/** An ES module that prints the result. */
function asTypeScript(system: System, { uses, typescript }: Ending): string {
  const { ring, equations, denominators } = system;
  const divides = denominators.length > 0;
  const imports = [uses, "ideal", "ring", ...(divides ? ["saturate"] : [])].sort();
  const field = isRational(system) ? "" : `, coefficients: ${quoted(ring.coefficientRing)}`;
  return [
    `import { ${imports.join(", ")} } from "m2js";\n`,
    `const R = await ring(${list(ring.variables)}, { order: ${quoted(ring.order)}${field} });`,
    `${divides ? "let" : "const"} I = await ideal(${list(equations)}, { ring: R });`,
    ...denominators.map((f) => `I = await saturate(I, ${quoted(f)});`),
    `${typescript}\n`,
  ].join("\n");
}

/** An ES module that gives a solver the text itself. */
function callOf(solver: string, ...args: readonly string[]): string {
  return `import { ${solver}, toPlain } from "m2js";

const result = await ${solver}(${args.join(", ")});
console.log(JSON.stringify(toPlain(result), null, 2));
`;
}

/** The programs for a result, by language. M2 has none for inequalities, parameters or families. */
export function programsFor(
  system: System,
  subject: Subject,
  hasFamilies = false,
): Record<string, () => string> {
  const { equations, options } = forSolver(system);
  const variables = `{ variables: ${list(options.variables)} }`;
  if (subject === "general") {
    return {
      TypeScript: () => callOf("solveFor", list(system.texts), list(system.unknowns), variables),
    };
  }
  if (subject === "solutions" && isRational(system) && (hasFamilies || !isPlain(system))) {
    return {
      TypeScript: () => callOf(hasFamilies ? "solutionSet" : "solve", list(equations), variables),
    };
  }
  const ending = endingOf(system, subject);
  const { m2 } = ending;
  return {
    ...(m2 && { M2: () => asM2(system, m2) }),
    TypeScript: () => asTypeScript(system, ending),
  };
}
