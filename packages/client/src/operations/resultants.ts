import type { Polynomial } from "@m2js/algebra-types";
import { type InRingOptions, type PolynomialInput, takes } from "../arguments/inputs.js";
import inputs from "../arguments/inputs.m2";
import { defineOperation } from "../calls/operation.js";
import { EXACT_POLYNOMIALS, endsWithVariable } from "./ambient.js";
import ambient from "./ambient.m2";
import resultants from "./resultants.m2";

/**
 * The determinant of the Sylvester matrix of two polynomials in a variable, with the rows of the
 * first on top. It is zero exactly when they have a common factor in which the variable occurs.
 * @example await resultant("x^2 + y^2 - 1", "x - y", "x"); // 2*y^2 - 1
 */
export const resultant = defineOperation<
  (
    first: PolynomialInput,
    second: PolynomialInput,
    variable: PolynomialInput,
    options?: InRingOptions,
  ) => Promise<Polynomial>
>({
  name: "resultant",
  code: "(R, xs) -> resultantOf(R, polynomialOf(R, xs#0), polynomialOf(R, xs#1), variableOf(R, xs#2))",
  needs: [ambient, inputs, resultants],
  prepare: endsWithVariable(
    takes({
      name: "resultant",
      count: [3, "two polynomials and a variable"],
      over: EXACT_POLYNOMIALS,
      polynomials: "all",
    }),
  ),
});

/**
 * The discriminant of a polynomial in a variable, which is zero exactly when it has a multiple root.
 * @example await discriminant("a x^2 + b x + c", "x"); // b^2 - 4*a*c
 */
export const discriminant = defineOperation<
  (
    polynomial: PolynomialInput,
    variable: PolynomialInput,
    options?: InRingOptions,
  ) => Promise<Polynomial>
>({
  name: "discriminant",
  code: "(R, xs) -> discriminantOf(R, polynomialOf(R, xs#0), variableOf(R, xs#1))",
  needs: [ambient, inputs, resultants],
  prepare: endsWithVariable(
    takes({
      name: "discriminant",
      count: [2, "a polynomial and a variable"],
      over: EXACT_POLYNOMIALS,
      polynomials: "all",
    }),
  ),
});
