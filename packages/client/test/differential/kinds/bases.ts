import type { Kind } from "../compare.js";
import { anywhere, overField, unlayered } from "../settings.js";
import { ideal, poly } from "../singular.js";

/** Some multiples of generators, with now and then something else added. */
function likelyMember(draw, I) {
  const multiple = I.map((f) => f.multiply(draw.polynomial(1))).reduce((f, g) => f.add(g));
  return draw.integer(0, 1) === 0 ? multiple : multiple.add(draw.polynomial());
}

export const bases: Kind[] = [
  {
    operation: "gb",
    over: anywhere,
    draw(draw) {
      const I = draw.ideal();
      return {
        args: [I],
        holds: (G) => `isBasis(${ideal(G)}, ${ideal(I)}, ${Number(overField(draw.setting))})`,
      };
    },
  },
  {
    operation: "eliminate",
    over: unlayered,
    draw(draw) {
      const [I, x] = [draw.ideal(), draw.variable()];
      return { args: [I, x], holds: (J) => `same(${ideal(J)}, eliminate(${ideal(I)}, ${x}))` };
    },
  },
  {
    operation: "contains",
    over: anywhere,
    draw(draw) {
      const I = draw.ideal();
      const f = likelyMember(draw, I);
      return { args: [I, f], holds: (is) => `inside(${poly(f)}, ${ideal(I)}) == ${Number(is)}` };
    },
  },
  {
    operation: "idealEquals",
    over: anywhere,
    draw(draw) {
      const I = draw.ideal();
      const J = [likelyMember(draw, I), ...I];
      return { args: [I, J], holds: (is) => `same(${ideal(I)}, ${ideal(J)}) == ${Number(is)}` };
    },
  },
  {
    operation: "normalForm",
    over: anywhere,
    draw(draw) {
      const [f, I] = [draw.polynomial(4, 4), draw.ideal()];
      // Over ZZ the two choose different remainders of the coefficients.
      const holds = (r) =>
        overField(draw.setting)
          ? `reduce(${poly(f)}, std(${ideal(I)} + rel)) == ${poly(r)}`
          : `inside(${poly(f)} - ${poly(r)}, ${ideal(I)})`;
      return { args: [f, I], holds };
    },
  },
];
