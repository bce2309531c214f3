import {
  BigFloat,
  Complex,
  Fraction,
  Polynomial,
  Rational,
  type RingElement,
  type Term,
} from "@m2js/algebra-types";
import { deferred } from "@m2js/protocol/internal";

/** M2 adds each list from the left, so a polynomial's terms go as a tree with this many branches. */
const BRANCHES = 4;

/** The most terms that M2 parses at a time. */
const TERMS_AT_ONCE = 512;

function realData(value: number | BigFloat): string {
  const { precision, mantissa, exponent, special } =
    value instanceof BigFloat ? value : BigFloat.from(value);
  const whole = special === undefined ? mantissa : `"${special === 0 ? "-0" : special}"`;
  return `(${precision},${whole},${exponent})`;
}

function termData({ coefficient, exponents }: Term): string {
  let powers = "";
  for (let index = 0; index < exponents.length; index++) {
    if (exponents[index] !== 0) powers += `${powers && ","}(${index},${exponents[index]})`;
  }
  return `(${elementData(coefficient)},{${powers}})`;
}

function sumData(terms: readonly Term[], start: number, end: number): string {
  const step = Math.ceil((end - start) / BRANCHES);
  const parts: string[] = [];
  for (let at = start; at < end; at += step) {
    const part = step === 1 ? termData(terms[at]) : sumData(terms, at, Math.min(at + step, end));
    parts.push(deferred(part, end - start > TERMS_AT_ONCE && step <= TERMS_AT_ONCE));
  }
  return `{${parts.join()}}`;
}

/** An element as the codec of its ring reads it (driver/elements.m2). */
export function elementData(element: RingElement): string {
  if (typeof element === "bigint" || element instanceof Rational) return String(element);
  if (element instanceof Polynomial) return sumData(element.terms, 0, element.terms.length);
  if (element instanceof Fraction)
    return `(${elementData(element.numerator)},${elementData(element.denominator)})`;
  if (element instanceof Complex)
    return `(${realData(element.real)},${realData(element.imaginary)})`;
  return realData(element);
}
