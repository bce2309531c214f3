// Families of polynomial systems. Each function gives { variables, equations }.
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

/** A source of polynomials with all terms up to a degree, and fixed pseudo-random coefficients. */
function densePolynomials(variables, largest) {
  let state = 1;
  const coefficient = () => {
    state = (state * 48271) % 2147483647;
    return (state % (2 * largest + 1)) - largest || 1;
  };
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
