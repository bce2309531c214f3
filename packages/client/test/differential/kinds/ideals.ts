import type { Kind } from "../compare.js";
import { anywhere } from "../settings.js";
import { ideal } from "../singular.js";

const onTwo = (operation, expected): Kind => ({
  operation,
  over: anywhere,
  draw(draw) {
    const I = draw.ideal();
    const J = draw.some(1, 2, () => draw.pick([draw.variable(), draw.polynomial(), "1", "2"]));
    return { args: [I, J], holds: (K) => `same(${ideal(K)}, ${expected(ideal(I), ideal(J))})` };
  },
});

export const idealArithmetic: Kind[] = [
  onTwo("quotient", (I, J) => `quotient(${I} + rel, ${J})`),
  onTwo("saturate", (I, J) => `saturation(${I} + rel, ${J})`),
  onTwo("intersect", (I, J) => `intersect(${I} + rel, ${J} + rel)`),
  onTwo("idealSum", (I, J) => `${I} + ${J}`),
  onTwo("idealProduct", (I, J) => `${I} * ${J}`),
  {
    operation: "idealPower",
    over: anywhere,
    draw(draw) {
      const [I, n] = [draw.some(1, 3, () => draw.polynomial()), draw.integer(1, 3)];
      return { args: [I, n], holds: (J) => `same(${ideal(J)}, ${ideal(I)}^${n})` };
    },
  },
];
