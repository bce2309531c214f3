// Families of polynomial systems. Each function gives { variables, equations }.
import { Polynomial, polynomialRing } from "m2js";
import { cyclic as cyclicEquations } from "./cyclic.mjs";

const count = (n, item) => Array.from({ length: n }, (_, k) => item(k));
const names = (n, letter = "x") => count(n, (k) => `${letter}${k}`);
const sum = (terms) => terms.join("+").replaceAll("+-", "-");

export function cyclic(n) {
  return { variables: names(n), equations: cyclicEquations(names(n)) };
}

/** Katsura's magnetism problem: n + 1 unknowns, and 2^n solutions. */
export function katsura(n) {
  const indices = count(2 * n + 1, (k) => k - n);
  const u = (k) => `x${Math.abs(k)}`;
  const quadrics = count(n, (m) => {
    const products = indices.filter((l) => Math.abs(m - l) <= n).map((l) => `${u(l)}*${u(m - l)}`);
    return `${sum(products)}-${u(m)}`;
  });
  return { variables: names(n + 1), equations: [...quadrics, `${sum(indices.map(u))}-1`] };
}

/** Morgan's economic model, with 2^(n - 2) solutions. */
export function eco(n) {
  const last = `x${n - 1}`;
  const balances = count(n - 1, (k) => {
    const products = count(n - k - 2, (i) => `x${i}*x${i + k + 1}`);
    return `(${sum([`x${k}`, ...products])})*${last}-${k + 1}`;
  });
  return { variables: names(n), equations: [...balances, `${sum(names(n - 1))}+1`] };
}

/** Noonburg's neural network, with 3^n - 2n solutions. */
export function noon(n) {
  const variables = names(n);
  const others = (x) => sum(variables.filter((y) => y !== x).map((y) => `${y}^2`));
  return { variables, equations: variables.map((x) => `10*${x}*(${others(x)})-11*${x}+10`) };
}

/** Reimer's alternating power sums. */
export function reimer(n) {
  const variables = names(n);
  const powerSum = (d) => sum(variables.map((x, i) => `${i % 2 ? -2 : 2}*${x}^${d}`));
  return { variables, equations: count(n, (k) => `${powerSum(k + 2)}-1`) };
}

/** A source of whole numbers below a bound, the same in every run. */
function scatter() {
  let state = 1;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

/** A source of polynomials with all terms up to a degree, and fixed pseudo-random coefficients. */
function densePolynomials(variables, largest) {
  const next = scatter();
  const coefficient = () => next(2 * largest + 1) - largest || 1;
  const monomials = ([x, ...rest], degree) =>
    x === undefined
      ? [""]
      : count(degree + 1, (e) =>
          monomials(rest, degree - e).map((m) => (e === 0 ? m : `*${x}^${e}${m}`)),
        ).flat();
  return (degree) => sum(monomials(variables, degree).map((m) => coefficient() + m));
}

/** Dense polynomials of the given degrees in n unknowns. */
export function dense(n, degrees) {
  return { variables: names(n), equations: degrees.map(densePolynomials(names(n), 9)) };
}

/** The graph of a polynomial map. The parameters come first, and `eliminated` counts them. */
export function graph(parameters, images) {
  const targets = names(images.length, "y");
  return {
    variables: [...parameters, ...targets],
    equations: images.map((image, k) => `${targets[k]}-(${image})`),
    eliminated: parameters.length,
  };
}

/** The graph of a map by dense polynomials of the given degrees. */
export function denseGraph(parameters, degrees) {
  const variables = names(parameters, "t");
  return graph(variables, degrees.map(densePolynomials(variables, 5)));
}

/** A surface whose first two coordinates have this degree. */
export function surface(degree) {
  return graph(
    ["s", "t"],
    [`s^${degree}+2*s*t^2-t+1`, `t^${degree}-3*s^2*t+s^2+2*s`, "s^2*t+t^2-s^3+5*s*t"],
  );
}

/** The polynomial of degree n with its derivative: eliminating the unknown gives the discriminant. */
export function doubleRoot(n) {
  const coefficients = names(n, "c");
  const polynomial = sum([`t^${n}`, ...coefficients.map((c, k) => `${c}*t^${k}`)]);
  const slopes = coefficients.slice(1).map((c, k) => `${k + 1}*${c}*t^${k}`);
  return {
    variables: ["t", ...coefficients],
    equations: [polynomial, sum([`${n}*t^${n - 1}`, ...slopes])],
    eliminated: 1,
  };
}

/** The 3×3 minors of a symmetric n×n matrix, by the parametrization u u' + v v'. */
export function symmetricRankTwo(n) {
  const entries = count(n, (i) => count(i + 1, (j) => `u${i}*u${j}+v${i}*v${j}`)).flat();
  return graph([...names(n, "u"), ...names(n, "v")], entries);
}

/** The same system with a further variable that makes it homogeneous. */
export function homogenized({ variables, equations }) {
  const ring = polynomialRing([...variables, "h"]);
  const degreeOf = ({ exponents }) => exponents.reduce((total, e) => total + e);
  const raised = (text) => {
    const { terms } = ring.polynomial(text);
    const top = Math.max(...terms.map(degreeOf));
    const withH = (term) => ({ ...term, exponents: term.exponents.with(-1, top - degreeOf(term)) });
    return String(Polynomial.fromTerms(ring, terms.map(withH)));
  };
  return { variables: ring.variables, equations: equations.map(raised) };
}

/** n polynomials in n unknowns, each with a few pseudo-random terms up to a degree. */
export function sparse(n, degree, terms) {
  const next = scatter();
  const term = (length) =>
    [1 + next(9), ...count(length, () => `x${next(n)}`)].join("*").replace(/^/, next(2) ? "-" : "");
  const lengths = count(terms, (k) => Math.ceil((degree * k) / (terms - 1)));
  return { variables: names(n), equations: count(n, () => sum(lengths.map(term))) };
}

const a = (i, j) => `a${i}${j}`;
const grid = (rows, columns, item) => count(rows, (i) => count(columns, (j) => item(i, j))).flat();

/** An n×n matrix whose square is zero. */
export function squareZero(n) {
  const product = (i, j) => sum(count(n, (k) => `${a(i, k)}*${a(k, j)}`));
  return { variables: grid(n, n, a), equations: grid(n, n, product) };
}

/** The 2×2 minors of neighbouring rows and columns. */
export function adjacentMinors(rows, columns) {
  const minor = (i, j) => `${a(i, j)}*${a(i + 1, j + 1)}-${a(i, j + 1)}*${a(i + 1, j)}`;
  return { variables: grid(rows, columns, a), equations: grid(rows - 1, columns - 1, minor) };
}

/** All 2×2 permanents of a matrix. */
export function permanents(rows, columns) {
  const pairs = (n) => grid(n, n, (i, j) => ({ i, j })).filter(({ i, j }) => i < j);
  const equations = pairs(rows).flatMap((r) =>
    pairs(columns).map((c) => `${a(r.i, c.i)}*${a(r.j, c.j)}+${a(r.i, c.j)}*${a(r.j, c.i)}`),
  );
  return { variables: grid(rows, columns, a), equations };
}
