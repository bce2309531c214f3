import { Ideal, QQ } from "@m2js/algebra-types";
import { invalidArgument } from "@m2js/algebra-types/internal";
import type { Session } from "@m2js/client";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { designRows, independentRows } from "../model/design-matrix.js";
import { type Model, readModel } from "../model/model.js";
import dimensionsModule from "./dimensions.m2";
import { minimalBasis } from "./markov-basis.js";
import mlDegree from "./ml-degree.m2";
import toricMlDegree from "./toric-ml-degree.m2";
import { checkSession, inTurn } from "./turn.js";

const DIMENSIONS = { code: "modelDimensions", needs: [dimensionsModule] };
const ML_DEGREE = { code: "mlDegreeOf", needs: [mlDegree] };
const TORIC_ML_DEGREE = { code: "toricMlDegreeOf", needs: [toricMlDegree] };

const PRIME = 2 ** 31 - 1;

/** Random residues that are the same at every call. */
function genericNumbers(length: number): number[] {
  const random = xoroshiro128plus(length);
  random.jump();
  return Array.from({ length }, () => random.next() >>> 1);
}

function checkIdeal({ ring }: Ideal): void {
  if (ring.definition.kind === "polynomials" && QQ.includes(ring.coefficientRing)) return;
  throw invalidArgument(
    `A model's ideal lies in a polynomial ring over QQ with a variable for each cell, not in ${ring}.`,
  );
}

/** The dimension of a model, and that of the simplex of its possible cells. */
async function dimensions(session: Session, model: Model | Ideal): Promise<number[]> {
  if (!(model instanceof Ideal)) {
    const design = readModel(model);
    return [independentRows(design, design.possible).length - 1, design.possible.length - 1];
  }
  checkIdeal(model);
  const found = await inTurn(session, undefined, (c) => c.apply(DIMENSIONS, [model]));
  const [own, simplex] = (found as bigint[]).map(Number);
  if (own >= 0) return [own, simplex];
  throw invalidArgument("The model is empty: no probabilities that add up to 1 satisfy its ideal.");
}

/**
 * The number of free parameters of a log-linear model, or of the model that an ideal cuts out of
 * the probability simplex. The ideal may or may not include Σp = 1.
 */
export async function modelDimension(session: Session, model: Model | Ideal): Promise<number> {
  checkSession("modelDimension", session);
  return (await dimensions(session, model))[0];
}

/** How far a model's dimension lies below that of the simplex of the cells that can occur. */
export async function degreesOfFreedom(session: Session, model: Model | Ideal): Promise<number> {
  checkSession("degreesOfFreedom", session);
  const [own, simplex] = await dimensions(session, model);
  return simplex - own;
}

/**
 * The number of complex critical points of the likelihood, for generic data. It is 1 exactly when
 * the estimate is a rational function of the counts. The points are counted for pseudo-random data
 * modulo 2^31 − 1, which gives the generic number unless the data fall on a hypersurface.
 */
export async function maximumLikelihoodDegree(
  session: Session,
  model: Model | Ideal,
): Promise<number> {
  checkSession("maximumLikelihoodDegree", session);
  if (model instanceof Ideal) {
    checkIdeal(model);
    const args = [model, genericNumbers(2), PRIME];
    return Number(await inTurn(session, undefined, (context) => context.apply(ML_DEGREE, args)));
  }
  const design = readModel(model);
  const { possible } = design;
  return inTurn(session, undefined, async (context) => {
    const moves = (await minimalBasis(context, design, possible)).map(({ cells, amounts }) =>
      possible.map((cell) => amounts[cells.indexOf(cell)] ?? 0),
    );
    const args = [designRows(design, possible), moves, genericNumbers(possible.length), PRIME];
    return Number(await context.apply(TORIC_ML_DEGREE, args));
  });
}
