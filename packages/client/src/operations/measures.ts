import { type Ideal, M2Error, type Module, ZZ } from "@m2js/algebra-types";
import { brief } from "@m2js/algebra-types/internal";
import { FIELDS } from "../arguments/coefficients.js";
import type { IdealArguments, IdealInput, Input } from "../arguments/inputs.js";
import { defineOperation } from "../calls/operation.js";
import { type ProofOptions, takesProof } from "../routes/proof.js";
import type { Ref } from "../session/ref.js";
import type { Session } from "../session/session.js";
import measures from "./measures.m2";

type Unwrapped<T> = Awaited<T> extends Ref<infer Held> ? Held : Awaited<T>;

type MeasureInput = IdealInput | Input<Module> | Input<readonly Ideal[]>;
/** A number for an ideal or a module, and a number each for a list of ideals. */
type Measurement<First> = Unwrapped<First> extends readonly Ideal[] ? number[] : number;

// Spelled out, because `promise.then(dimension)` infers nothing through the intersection in `Operation`.
/** `dimension`, `codimension` or `degree` on one session. */
export interface BoundMeasure {
  <First extends MeasureInput>(
    first: First,
    ...rest: IdealArguments<ProofOptions>
  ): Promise<Measurement<First>>;
  /** The same, with the result left in M2. */
  ref<First extends MeasureInput>(
    first: First,
    ...rest: IdealArguments<ProofOptions>
  ): Promise<Ref<Measurement<First>>>;
}

/** The type of `dimension`, `codimension` and `degree`, which also take a list of ideals. */
export interface Measure extends BoundMeasure {
  /** The same operation on a session of your own. */
  on(session: Session): BoundMeasure;
}

/** Only a degree can be too large for this. */
function toNumber(n: bigint | null): number {
  if (n === null) return Infinity;
  if (n <= Number.MAX_SAFE_INTEGER) return Number(n);
  throw new M2Error(
    "limit",
    `The degree is ${brief(n)}, which a number cannot hold exactly. For a bigint, write evaluate\`\${degree.ref(I)}\`.`,
  );
}

function measuring(name: string, measure: string): Measure {
  const prepare = takesProof({ name, over: FIELDS });
  return defineOperation({
    name,
    code: `(R, xs, proof) -> measureEach(R, xs, x -> ${measure}(x, proof))`,
    needs: [measures],
    extract:
      "x -> if instance(x, List) then apply(x, n -> if n === infinity then null else n) else if x =!= infinity then x",
    // The components of the unit ideal are an empty list, which has no ring.
    prepare: (context, ...args: unknown[]) =>
      args.length === 1 && Array.isArray(args[0]) && args[0].length === 0
        ? [ZZ, args, false]
        : prepare(context, ...args),
    result(value: bigint | null | (bigint | null)[]) {
      return (Array.isArray(value) ? value.map(toNumber) : toNumber(value)) as never;
    },
  }) as Measure;
}

/** The Krull dimension of the ring modulo an ideal: that of its variety, and -1 if that is empty. */
export const dimension = measuring("dimension", "dimensionOf");

/** The ring's dimension less the ideal's; `Infinity` for the unit ideal. */
export const codimension = measuring("codimension", "codimensionOf");

/** The degree of an ideal's variety: for finitely many points, their number with multiplicity. */
export const degree = measuring("degree", "degreeOf");
