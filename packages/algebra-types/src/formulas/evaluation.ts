import { invalidArgument } from "../base/errors.js";
import { BigFloat } from "../numbers/big-float.js";
import { Complex } from "../numbers/complex.js";
import { bitLength } from "../numbers/integers.js";
import { raise } from "../rings/arithmetic.js";
import type { Formula, FormulaFactor, FormulaTerm, FormulaValues } from "./formula.js";

/** Bits beyond the result's, for the terms that cancel. */
const GUARD_BITS = 512;

const rounded = ({ real, imaginary }: Complex, bits: number): Complex =>
  new Complex(BigFloat.from(real, bits), BigFloat.from(imaginary, bits));

/**
 * `log2 |z|` and the argument in (-π, π], as doubles, also where `z` is past a double's range. The
 * argument has the true sign of the imaginary part, however small that is.
 */
export function polarForm({ real, imaginary }: Complex): { logSize: number; angle: number } {
  const height = ({ mantissa, exponent }: BigFloat): number =>
    mantissa === 0n ? -Infinity : bitLength(mantissa) + exponent;
  const scale = Math.max(height(real), height(imaginary));
  if (scale === -Infinity) return { logSize: -Infinity, angle: 0 };
  const [re, im] = [real, imaginary].map(({ mantissa, exponent }) =>
    new BigFloat(mantissa, exponent - scale, 53).toNumber(),
  );
  const angle = Math.atan2(Math.abs(im), re);
  return {
    logSize: scale + Math.log2(Math.hypot(re, im)),
    angle: imaginary.mantissa < 0n ? -angle : angle,
  };
}

/** `z` to a natural power. */
export function complexPower(z: Complex, exponent: number | bigint): Complex {
  const one = new Complex(BigFloat.from(1, z.precision));
  return raise({ one, multiply: (a: Complex, b: Complex) => a.multiply(b) }, z, exponent);
}

/** By Newton's method. A root that lies on an axis stays exactly on it. */
function principalRoot(z: Complex, index: number): Complex {
  const { logSize, angle } = polarForm(z);
  if (logSize === -Infinity) return z;
  const whole = Math.floor(logSize / index);
  const part = (unit: number): BigFloat =>
    new BigFloat(1n, whole, z.precision).multiply(unit * 2 ** (logSize / index - whole));
  const isImaginary = index === 2 && z.imaginary.mantissa === 0n && angle > 0;
  let root = new Complex(
    part(isImaginary ? 0 : Math.cos(angle / index)),
    part(Math.sin(angle / index)),
  );
  for (let bits = 20; bits < z.precision; bits *= 2) {
    const quotient = z.divide(complexPower(root, index - 1));
    root = root.add(quotient.subtract(root).divide(index));
  }
  return root;
}

/** The value of a formula, to `precision` bits unless far more than those cancel. */
export function evaluateFormula(whole: Formula, values: FormulaValues, precision: number): Complex {
  const bits = precision + GUARD_BITS;
  const number = (value: FormulaValues[string]): Complex =>
    value instanceof Complex ? rounded(value, bits) : new Complex(BigFloat.from(value, bits));

  function power({ base, exponent }: FormulaFactor): Complex {
    if (typeof base !== "string") {
      const root = principalRoot(quotient(base), Number(exponent.denominator));
      return complexPower(root, exponent.numerator);
    }
    if (Object.hasOwn(values, base)) return complexPower(number(values[base]), exponent.numerator);
    throw invalidArgument(`The formula needs a value for ${base}, as in { ${base}: 1 }.`);
  }
  const product = ({ coefficient, factors }: FormulaTerm): Complex =>
    factors.reduce((value, factor) => value.multiply(power(factor)), number(coefficient));
  const sum = (terms: readonly FormulaTerm[]): Complex =>
    terms.reduce((value, term) => value.add(product(term)), number(0n));

  function quotient(formula: Formula): Complex {
    const bottom = sum(formula.denominator);
    if (polarForm(bottom).logSize === -Infinity)
      throw invalidArgument("The formula divides by zero at these values.");
    return sum(formula.numerator).divide(bottom);
  }

  // Adding zero turns -0 into 0.
  return rounded(quotient(whole).add(number(0n)), precision);
}
