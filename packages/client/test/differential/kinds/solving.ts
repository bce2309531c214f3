import type { Kind } from "../compare.js";
import { unlayered } from "../settings.js";
import { ideal, ideals } from "../singular.js";

const FIELD_SIZES = { "ZZ/2": 2, "ZZ/3": 3, "GF(4)": 4, "GF(9)": 9 };

export const solving: Kind[] = [
  {
    operation: "solve",
    over: (setting) => setting.ground === "QQ" && unlayered(setting),
    draw(draw) {
      const I = draw.points();
      const total = (solutions) => solutions.reduce((sum, one) => sum + one.multiplicity, 0);
      return {
        args: [I],
        holds: (solutions) => [
          `vdim(std(${ideal(I)})) == ${total(solutions)}`,
          `vdim(std(radical(${ideal(I)}))) == ${solutions.length}`,
        ],
      };
    },
  },
  {
    operation: "solutionSet",
    over: (setting) => setting.ground === "QQ" && unlayered(setting),
    draw(draw) {
      // Every variable occurs, so that the unknowns are the ring's.
      const I = draw.points().map((f) => f.multiply(draw.integer(0, 1) ? draw.variable() : 1));
      return {
        args: [I],
        holds: ({ points, components }) =>
          `isSolutionSet(${ideals(components.map((part) => part.ideal))}, ${points.length}, ${ideal(I)})`,
      };
    },
  },
  {
    operation: "rationalPoints",
    over: (setting) => setting.ground in FIELD_SIZES && unlayered(setting),
    draw(draw) {
      const { ground, variables } = draw.setting;
      const I = draw.points();
      const inField = variables.map((x) => `${x}^${FIELD_SIZES[ground]} - ${x}`);
      return {
        args: [I],
        holds: (points) => [
          `vdim(std(${ideal([...I, ...inField])})) == ${points.length}`,
          points.every((point) => I.every((f) => String(f.evaluate(point)) === "0")),
        ],
      };
    },
  },
];
