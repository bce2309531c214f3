// Systems from a folder, one to a file, in any form that parseSystem reads.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Polynomial, parseSystem, polynomialRing } from "m2js";

/** The same system in x0, x1, …, expanded: msolve takes few names and no decimals. */
function renamed({ variables, equations }) {
  const names = variables.map((_, k) => `x${k}`);
  const [ring, plain] = [variables, names].map((list) => polynomialRing(list));
  const moved = (text) => String(Polynomial.fromTerms(plain, ring.polynomial(text).terms));
  return { variables: names, equations: equations.map(moved) };
}

/** Pairs of a name and a system. */
export function systemsIn(folder) {
  return readdirSync(folder).flatMap((name) => {
    try {
      return [[name, renamed(parseSystem(readFileSync(join(folder, name), "utf8")))]];
    } catch (error) {
      if (error.code !== "parse") throw error;
      console.error(`${name} is left out, as it is no system over QQ.`);
      return [];
    }
  });
}
