import { Ideal, Matrix, Polynomial, Ring } from "@m2js/algebra-types";
import { brief, invalidArgument, perform } from "@m2js/algebra-types/internal";
import { checkCoefficients, UNTOWERED } from "../arguments/coefficients.js";
import {
  type IdealInput,
  type Input,
  inOneRing,
  type PolynomialInput,
  splitOptions,
} from "../arguments/inputs.js";
import { defineOperation } from "../calls/operation.js";
import { readBasis } from "../routes/basis-text.js";
import { PROOF_RULES, type ProofOptions, warnIfRounded } from "../routes/proof.js";
import { Ref } from "../session/ref.js";
import elimination from "./elimination.m2";

function isIdeal(value: unknown): boolean {
  if (value instanceof Ref) return /Ideal$|^Matrix$|^GroebnerBasis$/.test(value.type);
  return value instanceof Ideal || value instanceof Matrix;
}

/** The polynomials of an ideal that are free of some variables. The result is in the same ring. */
export const eliminate = defineOperation<
  (
    ideal: IdealInput,
    variables: PolynomialInput | Input<readonly PolynomialInput[]>,
    options?: ProofOptions,
  ) => Promise<Ideal>,
  Ideal | [text: string, places: bigint[]],
  [ring: Ring | Ref, ...rest: unknown[]]
>({
  name: "eliminate",
  code: "eliminated",
  needs: [elimination],
  complete: "I -> if instance(I, List) then (last I)() else I",
  extract: "I -> if instance(I, List) then drop(I, -1) else I",
  async prepare(context, ...args: unknown[]) {
    const [given, options] = splitOptions<ProofOptions>("eliminate", args, PROOF_RULES);
    const shape = {
      name: "eliminate",
      count: [2, "an ideal, and a variable or an array of them"],
    } as const;
    // M2 takes the variables first, too.
    const ordered = isIdeal(given[1]) && !isIdeal(given[0]) ? given.toReversed() : given;
    const [ring, values] = await inOneRing(context, shape, ordered, options.ring);
    if (ring instanceof Ring) checkCoefficients("eliminate", ring, UNTOWERED);
    warnIfRounded(context, ring);
    for (const variable of [values[1]].flat()) {
      if (variable instanceof Polynomial && !variable.ring.variables.includes(String(variable))) {
        throw invalidArgument(
          `${brief(variable)} is not a variable of ${ring}, so it cannot be eliminated.`,
        );
      }
    }
    return [ring, values, options.proof ?? false, ring instanceof Ring];
  },
  async result(found, [given], { signal }) {
    if (!Array.isArray(found)) return found;
    const [ring, [text, places]] = [given as Ring, found];
    const generators = await perform(readBasis(ring, text, places.map(Number)), signal);
    return new Ideal(ring, generators);
  },
});
