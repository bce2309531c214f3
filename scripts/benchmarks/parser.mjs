// Measures both parsers and local arithmetic, in CPU time. Build first; no M2 is needed.
import { fractionsOf, polynomialRing } from "../../packages/algebra-types/dist/index.js";
import { parse, parsePolynomial } from "../../packages/parser/dist/index.js";

const R = polynomialRing("t x y z");

/** The least CPU time of three runs, in milliseconds for one call. */
function time(work, calls = 1) {
  const runs = [0, 1, 2].map(() => {
    const start = process.cpuUsage();
    for (let call = 0; call < calls; call++) work();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000 / calls;
  });
  return Math.min(...runs);
}

const short = ["t^4 - x", "t^3 - y", "t^2 - z"];
const each = time(() => short.map((text) => parsePolynomial(text, R)), 10_000);
console.log(`three short polynomials: ${each.toFixed(3)} ms`);

const sum = (length) =>
  Array.from({ length }, (_, i) => `${i + 1}*x^${i % 500}*y^${Math.floor(i / 500)}`).join("+");
const readers = {
  parsePolynomial: (text) => parsePolynomial(text, R),
  parse: (text) => parse(text, { R }),
};
for (const [name, read] of Object.entries(readers)) {
  const [small, large] = [sum(50_000), sum(200_000)].map((text) => time(() => read(text)));
  const ratio = (large / small).toFixed(1);
  console.log(`${name}, 200,000 terms: ${large.toFixed(0)} ms, ${ratio} times that of 50,000`);
}

const power = time(() => parsePolynomial("(t + x + y + z + 1)^20", R));
console.log(`(t + x + y + z + 1)^20, 10,626 terms: ${power.toFixed(0)} ms`);

const dense = (step) =>
  Array.from({ length: 101 }, (_, i) => `${(((i + step) ** 3 * step) % 1999) - 999}*x^${i}`).join(
    "+",
  );
const fractions = fractionsOf(R);
const TEXTS = {
  "a fraction of degree 100": [`(${dense(7)})/(${dense(11)})`, fractions],
  "(3^100000 + 1)/(5^100000 + 2)": ["(3^100000 + 1)/(5^100000 + 2)", R],
  "400 factors (x + y + z + 1)": ["(x + y + z + 1)".repeat(400), R],
  "1/(x + 1) + … + 1/(x + 300)": [
    Array.from({ length: 300 }, (_, i) => `1/(x + ${i + 1})`).join("+"),
    fractions,
  ],
};
for (const [name, [text, ring]] of Object.entries(TEXTS)) {
  let outcome = "read";
  const milliseconds = time(() => {
    try {
      parsePolynomial(text, ring);
    } catch (error) {
      if (error.code !== "limit") throw error;
      outcome = "refused";
    }
  });
  console.log(`${name}: ${outcome} in ${milliseconds.toFixed(0)} ms`);
}
