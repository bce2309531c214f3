import {
  type BettiTally,
  HilbertSeries,
  type Module,
  type Polynomial,
  Resolution,
} from "@m2js/algebra-types";
import { FLAG } from "@m2js/algebra-types/internal";
import { EXACT, FIELDS } from "../arguments/coefficients.js";
import {
  type IdealArguments,
  type IdealInput,
  type Input,
  inOneRing,
  splitOptions,
} from "../arguments/inputs.js";
import { defineOperation } from "../calls/operation.js";
import { PROOF_RULES, type ProofOptions, takesProof } from "../routes/proof.js";
import { Ref } from "../session/ref.js";
import invariants from "./invariants.m2";
import seriesParts from "./series-parts.m2";

type Measured = IdealInput | Input<Module>;

type SeriesParts = [numerator: [bigint[], bigint][], denominator: [bigint[], bigint][]];

/** The Hilbert series of a graded module, or of the ring modulo a homogeneous ideal. */
export const hilbertSeries = defineOperation<
  (
    ...ideal: IdealArguments<ProofOptions & { readonly reduce?: boolean }, Measured>
  ) => Promise<HilbertSeries>
>({
  name: "hilbertSeries",
  code: "(R, xs, reduce, proof) -> hilbertSeries(withLeadingTerms(R, xs, proof), Reduce => reduce)",
  needs: [invariants, seriesParts],
  extract: "seriesParts",
  async prepare(context, ...args: unknown[]) {
    const [values, options] = splitOptions<{ reduce?: boolean; proof?: boolean }>(
      "hilbertSeries",
      args,
      {
        ...PROOF_RULES,
        reduce: FLAG,
      },
    );
    const shape = { name: "hilbertSeries", over: FIELDS };
    const { ring, reduce = false, proof = false } = options;
    return [...(await inOneRing(context, shape, values, ring)), reduce, proof];
  },
  result: ([numerator, denominator]: SeriesParts) =>
    new HilbertSeries(
      numerator.map(([powers, coefficient]) => ({ degree: powers.map(Number), coefficient })),
      denominator.map(([powers, power]) => ({ degree: powers.map(Number), power: Number(power) })),
    ),
});

/** The Hilbert polynomial, in `QQ[i]`, of a graded module or of the ring modulo a homogeneous ideal. */
export const hilbertPolynomial = defineOperation<
  (...ideal: IdealArguments<ProofOptions, Measured>) => Promise<Polynomial>
>({
  name: "hilbertPolynomial",
  code: "(R, xs, proof) -> hilbertPolynomial(withLeadingTerms(R, xs, proof), Projective => false)",
  needs: [invariants],
  prepare: takesProof({ name: "hilbertPolynomial", over: FIELDS }),
});

const takesGraded = takesProof({ name: "betti", over: EXACT });

/** The Betti numbers of a resolution, a graded module, or the ring modulo a homogeneous ideal. */
export const betti = defineOperation<
  (...ideal: IdealArguments<ProofOptions, Measured | Input<Resolution>>) => Promise<BettiTally>
>({
  name: "betti",
  code: `(R, xs, proof) -> (
    if R =!= null then bettiOf gradedModuleOf(R, xs, proof)
    else if instance(xs, BettiTally) then xs else bettiOfComplex xs)`,
  needs: [invariants],
  prepare(context, ...args: unknown[]) {
    const [values] = splitOptions("betti", args, PROOF_RULES);
    const [only] = values.length === 1 ? values : [];
    // These need no ring, and have their table already.
    if (only instanceof Resolution) return [null, only.betti, false];
    if (only instanceof Ref && /^(Chain)?Complex$/.test(only.type)) return [null, only, false];
    return takesGraded(context, ...args);
  },
});
