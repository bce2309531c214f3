import type { Kind } from "./compare.js";
import { ideal } from "./singular.js";

/** Some dense polynomials, of which Buchberger's algorithm makes more than its first try. */
function dense(draw, count, degrees) {
  const { variables } = draw.setting;
  const term = (degree) =>
    [`(${draw.integer(-9, 9)})`, ...draw.some(degree, degree, () => draw.variable())].join("*");
  return Array.from({ length: count }, () => {
    const degree = draw.pick(degrees);
    const terms = draw.some(2 * variables.length, 3 * variables.length, () =>
      term(draw.integer(1, degree + 1) > 1 ? degree : draw.integer(0, degree - 1)),
    );
    return draw.ring.polynomial(terms.join(" + "));
  });
}

const isRouted = ({ ground, layered }) => !layered && /^(QQ|ZZ\/\d+)$/.test(ground);

const inGrevlex = (setting) => isRouted(setting) && setting.variables.length === 4;
const inThree = (setting) => isRouted(setting) && setting.variables.length === 3;

/** Cases of medium size, which reach the routes without being forced to. */
export const MEDIUM_KINDS: Kind[] = [
  {
    operation: "gb",
    over: inGrevlex,
    draw(draw) {
      const I = dense(draw, draw.integer(3, 5), draw.setting.ground === "QQ" ? [3] : [4, 5]);
      return { args: [I], holds: (G) => `isBasis(${ideal(G)}, ${ideal(I)}, 1)` };
    },
  },
  {
    operation: "degree",
    over: inGrevlex,
    draw(draw) {
      const I = dense(draw, draw.integer(3, 5), draw.setting.ground === "QQ" ? [3] : [4, 5]);
      return { args: [I], holds: (n) => `degreeOf(${ideal(I)}) == ${n}` };
    },
  },
  {
    operation: "eliminate",
    over: (setting) => inThree(setting) && setting.singular.endsWith(" dp"),
    draw(draw) {
      const [I, x] = [
        dense(draw, draw.integer(2, 3), draw.setting.ground === "QQ" ? [3, 4] : [5, 6]),
        draw.variable(),
      ];
      return { args: [I, x], holds: (J) => `same(${ideal(J)}, eliminate(${ideal(I)}, ${x}))` };
    },
  },
];
