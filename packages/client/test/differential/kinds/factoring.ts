import type { Kind } from "../compare.js";
import { unlayered } from "../settings.js";
import { ideal, poly } from "../singular.js";

export const factoring: Kind[] = [
  {
    operation: "factorPolynomial",
    over: unlayered,
    draw(draw) {
      const f = draw.product(3, 3);
      return {
        args: [f],
        holds({ unit, factors }) {
          const product = factors.reduce(
            (g, { factor, power }) => g.multiply(factor.power(power)),
            unit,
          );
          const [bases, powers] = [factors.map((p) => p.factor), factors.map((p) => p.power)];
          return [
            product.equals(f),
            `isFactorization(${ideal(bases)}, intvec(${[...powers, 0]}), ${poly(f)})`,
          ];
        },
      };
    },
  },
  {
    operation: "factorInteger",
    over: (setting) => setting.ground === "QQ",
    draw(draw) {
      const n = draw.some(1, 5, () => BigInt(draw.integer(2, 30000))).reduce((a, b) => a * b);
      return {
        args: [n],
        options: null,
        holds: ({ factors }) => [
          factors.reduce((rest, { factor, power }) => rest * factor ** BigInt(power), 1n) === n,
          factors.every(({ factor }, i) => i === 0 || factors[i - 1].factor < factor),
          factors.map(({ factor }) => `prime(${factor}) == ${factor}`).join(" && "),
        ],
      };
    },
  },
];
