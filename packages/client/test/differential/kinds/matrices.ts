import { ZZ } from "@m2js/algebra-types";
import type { Kind } from "../compare.js";
import { anywhere, flatOverField } from "../settings.js";
import { columns, matrix } from "../singular.js";

const overIntegers = (setting) => setting.ground === "ZZ";

const integerMatrix = (draw) => draw.matrix(5, () => draw.integer(-12, 12), ZZ);

function isSmithForm({ D, P, Q }, M) {
  const size = Math.min(M.rowCount, M.columnCount);
  const entry = (i) => `${matrix(D)}[${i}, ${i}]`;
  return [
    P.multiply(M).multiply(Q).equals(D),
    D.rows.every((row, i) => row.every((x, j) => i === j || String(x) === "0")),
    `isUnit(det(${matrix(P)})) && isUnit(det(${matrix(Q)}))`,
    `sameMinors(${matrix(D)}, ${matrix(M)})`,
    ...Array.from(
      { length: size - 1 },
      (_, i) =>
        `${entry(i + 2)} == 0 || (${entry(i + 1)} != 0 && inside(${entry(i + 1)}, ${entry(i + 2)}))`,
    ),
  ];
}

export const matrices: Kind[] = [
  {
    operation: "kernel",
    over: anywhere,
    draw(draw) {
      const isConstant = overIntegers(draw.setting) && draw.integer(0, 1) === 0;
      const M = isConstant ? integerMatrix(draw) : draw.matrix(3, () => draw.polynomial(1, 2));
      return { args: [M], options: null, holds: (K) => `isKernel(${columns(K)}, ${matrix(M)})` };
    },
  },
  {
    operation: "smithNormalForm",
    over: (setting) =>
      overIntegers(setting) || (flatOverField(setting) && setting.variables.length === 1),
    draw(draw) {
      const M = overIntegers(draw.setting)
        ? integerMatrix(draw)
        : draw.matrix(4, () => draw.polynomial(3));
      return { args: [M], options: null, holds: (form) => isSmithForm(form, M) };
    },
  },
  {
    operation: "lll",
    over: overIntegers,
    draw(draw) {
      const M = integerMatrix(draw);
      const holds = (B) => [
        `submodule(${columns(B)}, ${columns(M)}) && submodule(${columns(M)}, ${columns(B)})`,
        B.columnCount === 0 || `size(syz(${columns(B)})) == 0`,
      ];
      return { args: [M], options: null, holds };
    },
  },
];
