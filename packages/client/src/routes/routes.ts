import { Ring } from "@m2js/algebra-types";
import { FLAG } from "@m2js/algebra-types/internal";
import { EXACT } from "../arguments/coefficients.js";
import {
  type InRingOptions,
  inOneRing,
  type Shape,
  splitOptions,
  withFlattening,
  withoutMapExtras,
} from "../arguments/inputs.js";
import type { OperationContext } from "../calls/context.js";
import eliminating from "./eliminating.m2";
import bases from "./heavy/bases.m2";
import batches from "./heavy/batches.m2";
import choice from "./heavy/choice.m2";
import engines from "./heavy/engines.m2";
import exported from "./heavy/exports.m2";
import foreign from "./heavy/foreign.m2";
import guided from "./heavy/guided.m2";
import hilbertDriven from "./heavy/hilbert-driven.m2";
import lifting from "./heavy/lifting.m2";
import memory from "./heavy/memory.m2";
import msolve from "./heavy/msolve.m2";
import orderChange from "./heavy/order-change.m2";
import primes from "./heavy/primes.m2";
import race from "./heavy/race.m2";
import reconstruction from "./heavy/reconstruction.m2";
import referee from "./heavy/referee.sh";
import resultant from "./heavy/resultant.m2";
import secondTry from "./heavy/second-try.m2";
import text from "./heavy/text.m2";
import wishes from "./heavy/wishes.m2";
import quick from "./quick.m2";
import routes from "./routes.m2";

/** The options of an operation that rests on a Gröbner basis. */
export interface ProofOptions extends InRingOptions {
  /** Uses only routes whose correctness rests on no random choice. They can be far slower over QQ. */
  readonly proof?: boolean;
}

/** The rule for `proof`, for an operation that has further options. */
export const PROOF_RULES = { proof: FLAG };

/** M2 code that gives a name to our own text, which JSON quotes as M2 does. */
const named = (name: string, source: string): string => `${name} := ${JSON.stringify(source)}`;

/** Each operation sends the routes once, so they are kept short. */
const withoutComments = (source: string): string => source.replace(/^ *(--.*\n)?/gm, "");

const HEAVY = [
  named("refereeScript", referee),
  quick,
  text,
  foreign,
  memory,
  race,
  primes,
  engines,
  guided,
  reconstruction,
  lifting,
  msolve,
  orderChange,
  hilbertDriven,
  resultant,
  wishes,
  bases,
  secondTry,
  choice,
  batches,
  exported,
];

const ROUTES = [
  named("heavySource", withoutComments(HEAVY.join("\n"))),
  quick,
  routes,
  eliminating,
].join("\n");

/** M2 code that can use the functions of routes.m2 and eliminating.m2, and all that they follow. */
export function withRoutes(code: string): string {
  return withFlattening(`${ROUTES}\n${code}`);
}

/** Tells the user that rounding may spoil a basis, if the ring has rounded coefficients. */
export function warnIfRounded(context: OperationContext, ring: unknown): void {
  if (!(ring instanceof Ring) || EXACT.allows(ring)) return;
  context.warn(
    "A Gröbner basis over RR or CC can be wrong, since rounding changes which terms cancel. Over QQ, decimals are read exactly.",
  );
}

/** Like `takes`, for an operation with `ProofOptions`. Its M2 function gets `(R, xs, proof)`. */
export function takesProof(
  shape: Shape,
): (context: OperationContext, ...args: unknown[]) => Promise<unknown[]> {
  return async (context, ...args) => {
    const [values, options] = splitOptions<ProofOptions>(
      shape.name,
      shape.count ? withoutMapExtras(args) : args,
      PROOF_RULES,
    );
    const [ring, read] = await inOneRing(context, shape, values, options.ring);
    warnIfRounded(context, ring);
    return [ring, read, options.proof ?? false];
  };
}
