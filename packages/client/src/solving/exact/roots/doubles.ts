import type { Work } from "@m2js/algebra-types/internal";
import type { Ball } from "./ball.js";
import { logSum } from "./fixed-point.js";
import { CLEARANCE, type Isolated } from "./root.js";
import { type Estimate, GOOD_BITS, logOf, Sampler, snap, type Wide } from "./sampler.js";
import { type Points, secularRoots } from "./secular.js";
import { polarGuesses } from "./starting-points.js";
import type { Univariate } from "./univariate.js";

/** Roots may be larger or smaller than their geometric mean by this many bits. */
const RANGE = 150;

/** The product of the differences from one node to the others, and `log2` of the least of them. */
function surroundings({ re: xs, im: ys }: Points, index: number): Wide & { gap: number } {
  let [re, im, exponent, nearest] = [1, 0, 0, Infinity];
  for (let j = 0; j < xs.length; j++) {
    if (j === index) continue;
    const x = xs[index] - xs[j];
    const y = ys[index] - ys[j];
    nearest = Math.min(nearest, x * x + y * y);
    const next = re * x - im * y;
    im = re * y + im * x;
    re = next;
    const length = Math.abs(re) + Math.abs(im);
    if (length > 1e-60 && length < 1e60) continue;
    const shift = Math.round(Math.log2(length));
    [re, im, exponent] = [re * 2 ** -shift, im * 2 ** -shift, exponent + shift];
  }
  return { re, im, exponent, gap: Math.log2(nearest) / 2 };
}

/**
 * All roots of a squarefree polynomial, none of them zero, found in doubles. Bigints serve only for
 * those of its values that doubles cannot give. If doubles cannot part the roots, there are `guesses`
 * at best.
 */
export function* isolateInDoubles(
  p: Univariate,
): Work<{ isolated?: Isolated[]; guesses?: Ball[] }> {
  const { degree } = p;
  const sampler = new Sampler(p);
  const start = polarGuesses(sampler.logs);
  let nodes: Points = {
    re: Float64Array.from(start, ({ logRadius, angle }) => 2 ** logRadius * Math.cos(angle)),
    im: Float64Array.from(start, ({ logRadius, angle }) => 2 ** logRadius * Math.sin(angle)),
  };
  const all = [...start.keys()];
  const logSize = (k: number): number => Math.log2(Math.hypot(nodes.re[k], nodes.im[k]));
  const values: Estimate[] = [];
  // The discs of radius degree · |weight| hold all roots, and one each if they are disjoint
  // (Gerschgorin). The extra bit covers the rounding of the weights.
  const widening = Math.log2(degree) + 1;

  let moving = all;
  let guesses: Ball[] | undefined;
  for (let round = 0; round < 40 + degree; round++) {
    if (!moving.every((k) => Math.abs(logSize(k)) < RANGE)) break;
    for (const k of moving) snap(nodes, k);
    const around = [];
    for (const k of all) {
      around.push(surroundings(nodes, k));
      yield;
    }
    if (!around.every(({ gap }) => gap > -2 * RANGE)) break;
    guesses = all.map((k) => sampler.ballOf(nodes.re[k], nodes.im[k]));
    for (const k of moving) {
      const small = Math.min(logSize(k) - GOOD_BITS, around[k].gap - widening - CLEARANCE) - 2;
      values[k] = yield* sampler.at(nodes.re[k], nodes.im[k], logOf(around[k]) + small);
      yield;
    }

    const bounds = around.map(
      (product, k) => logSum(logOf(values[k]), values[k].error) - logOf(product),
    );
    const isClear = around.map(({ gap }, k) => bounds[k] + widening < gap - CLEARANCE);
    moving = all.filter((k) => bounds[k] > logSize(k) - (isClear[k] ? GOOD_BITS - 2 : 51));
    if (moving.length === 0) {
      if (isClear.includes(false)) break;
      const { scale, factor } = sampler;
      const isolated = around.map((product, k) => {
        const centre = (guesses as Ball[])[k];
        const ball = { ...centre, error: bounds[k] + widening + scale + centre.bits };
        return { ball, gap: product.gap + scale, slope: logOf(product) + factor.exponent - scale };
      });
      return { isolated };
    }
    const top = Math.max(0, Math.ceil(bounds.reduce((a, b) => Math.max(a, b))) - 300);
    nodes = yield* secularRoots(nodes, weightsOf(values, around, top), 2 ** -top, moving);
  }
  return { guesses };
}

/** The quotients of the values by the products, over `2^top`. */
function weightsOf(values: readonly Wide[], products: readonly Wide[], top: number): Points {
  const weights = { re: new Float64Array(values.length), im: new Float64Array(values.length) };
  for (const [k, value] of values.entries()) {
    const product = products[k];
    const [above, below] = [Math.hypot(value.re, value.im), Math.hypot(product.re, product.im)];
    if (above === 0) continue;
    const whole = Math.round(Math.log2(above / below));
    const length =
      (above / below / 2 ** whole) * 2 ** (whole + value.exponent - product.exponent - top);
    const [a, b, c, d] = [
      value.re / above,
      value.im / above,
      product.re / below,
      product.im / below,
    ];
    weights.re[k] = (a * c + b * d) * length;
    weights.im[k] = (b * c - a * d) * length;
  }
  return weights;
}
