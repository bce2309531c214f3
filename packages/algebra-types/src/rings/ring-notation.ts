import { LATEX } from "../notation/notation.js";
import type { OrderStep } from "./monomial-order.js";
import type { Ring } from "./ring.js";

function fieldSize(field: Ring): [bigint, number] {
  const [{ definition }, { definition: prime }] = [field, field.coefficientRing];
  const degree = "basis" in definition ? definition.basis[0].degree() : 1;
  return ["characteristic" in prime ? prime.characteristic : 0n, degree];
}

function stepText({ kind, weights }: OrderStep): string {
  if (kind === "lex") return `Lex => ${weights.length}`;
  return `${kind === "grevlex" ? "GRevLex" : "Weights"} => {${weights.join(", ")}}`;
}

/** A ring as M2 code. */
export function ringText(ring: Ring): string {
  const { definition } = ring;
  switch (definition.kind) {
    case "integers":
      return "ZZ";
    case "rationals":
      return "QQ";
    case "reals":
    case "complexes": {
      const name = definition.kind === "reals" ? "RR" : "CC";
      return definition.precision === 53 ? name : `${name}_${definition.precision}`;
    }
    case "prime-field":
      return `ZZ/${definition.characteristic}`;
    case "galois-field": {
      const [prime, degree] = fieldSize(ring);
      return `GF(${prime ** BigInt(degree)})`;
    }
    case "quotient":
      return `${definition.ambient}/(${definition.relations.join(", ") || 0})`;
    case "fractions":
      return `frac(${definition.base})`;
    case "polynomials": {
      const { coefficients, variables, degrees, steps } = definition;
      const parts = [...variables];
      if (degrees.length === 0 && definition.degreeRank !== 1)
        parts.push(`DegreeRank => ${definition.degreeRank}`);
      if (degrees.some((degree) => String(degree) !== "1")) {
        parts.push(`Degrees => {${degrees.map((degree) => `{${degree.join(", ")}}`).join(", ")}}`);
      }
      // M2 weighs other degrees by a heft vector of its own choice, so the order must be spelled out.
      const isGraded = degrees.every((degree) => degree.length === 1 && degree[0] > 0);
      const isDefault =
        steps.length === 1 &&
        steps[0].kind === "grevlex" &&
        String(steps[0].weights) === String(degrees);
      if (steps.length > 0 && !(isGraded && isDefault))
        parts.push(`MonomialOrder => {${steps.map(stepText).join(", ")}}`);
      const base = coefficients.definition.kind === "quotient" ? `(${coefficients})` : coefficients;
      return `${base}[${parts.join(", ")}]`;
    }
  }
}

export function ringLatex(ring: Ring): string {
  const { definition } = ring;
  switch (definition.kind) {
    case "integers":
      return "\\mathbb{Z}";
    case "rationals":
      return "\\mathbb{Q}";
    case "reals":
      return "\\mathbb{R}";
    case "complexes":
      return "\\mathbb{C}";
    case "prime-field":
      return `\\mathbb{F}_{${definition.characteristic}}`;
    case "galois-field":
      return `\\mathbb{F}_{${fieldSize(ring).join("^{")}}}`;
    case "quotient":
      return `${definition.ambient.toLatex()} / ${LATEX.ideal(definition.relations.map((f) => f.toLatex()))}`;
    case "fractions":
      return `\\operatorname{Frac}${LATEX.group(definition.base.toLatex())}`;
    case "polynomials": {
      const { coefficients, variables } = definition;
      const base = coefficients.toLatex();
      const grouped = coefficients.definition.kind === "quotient" ? LATEX.group(base) : base;
      return `${grouped}[${variables.map(LATEX.variable).join(", ")}]`;
    }
  }
}
