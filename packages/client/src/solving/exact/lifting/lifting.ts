import type { Work } from "@m2js/algebra-types/internal";
import type { Parametrization } from "../branch.js";
import type { Terms } from "../equations.js";
import type { Image, Part } from "../modular/image.js";
import { Lifting } from "./newton.js";

/**
 * How many steps to take while the digits double. Each step evaluates the equations, and fewer
 * steps need more digits of the inverse, which has an entry for each unknown and equation.
 */
function stepsPerDoubling(equations: readonly Terms[], unknowns: number): number {
  const monomials = new Set(equations.flatMap((f) => f.map(([, m]) => m.join()))).size;
  const ratio = (unknowns * equations.length) / (equations.length + monomials / 3);
  return ratio > 4 ? 4 : 2;
}

/**
 * The parametrization over QQ of an image's simple solutions. It is a guess that must be verified,
 * or `undefined` if the solutions do not lift, as happens for an unlucky prime.
 */
export function* lift(
  { field, form }: Image,
  part: Part,
  equations: readonly Terms[],
  onDigits: (bits: number) => void,
): Work<Parametrization | undefined> {
  const lifting = new Lifting(field, form, equations, part);
  if (!(yield* lifting.start())) return undefined;
  const steps = stepsPerDoubling(equations, form.length);
  // Strides of this length, and their doubles, just fill a transform.
  const degree = part.polynomial.length - 1;
  const unit = Math.floor(2 ** Math.ceil(Math.log2(8 * degree)) / degree);
  for (;;) {
    const { width, stride } = lifting;
    if (width >= 2 * steps * stride) {
      const longer = stride < unit ? Math.min(2 * stride, unit) : 2 * stride;
      if (!(yield* lifting.lengthenStride(longer))) return undefined;
    }
    const next = (Math.floor(width / lifting.stride) + 1) * lifting.stride;
    if (!(yield* lifting.step(next))) return undefined;
    onDigits(Math.floor(next * Math.log2(field.prime)));
    const found = yield* lifting.guess();
    if (found) return found;
  }
}
