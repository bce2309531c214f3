import { polynomialRing, RingMap, ZZ } from "@m2js/algebra-types";
import type { Kind } from "../compare.js";
import { anywhere, flatOverField, overField, unlayered } from "../settings.js";
import { columns, ideal, ideals, matrix, poly } from "../singular.js";

const withoutRelations = (setting) => !setting.relations;
const isPolynomialRing = (setting) => !setting.relations || setting.isTower;
const isZero = (x) => String(x) === "0";
const sumOfProducts = (fs, gs) => fs.map((f, i) => f.multiply(gs[i])).reduce((f, g) => f.add(g));
const weights = ({ variables, degrees = variables.map(() => 1) }) => `intvec(${degrees})`;

/** Two polynomials that are likely to have a common factor. */
function sharing(draw) {
  const common = draw.product(1);
  return [draw.polynomial(), draw.polynomial()].map((f) => f.multiply(common));
}

const divisibility: Kind[] = [
  {
    operation: "gcd",
    over: withoutRelations,
    draw(draw) {
      const [f, g] = sharing(draw);
      return { args: [f, g], holds: (d) => `isGcd(${poly(d)}, ${poly(f)}, ${poly(g)})` };
    },
  },
  {
    operation: "lcm",
    over: withoutRelations,
    draw(draw) {
      const [f, g] = sharing(draw);
      const holds = (m) => `same(${poly(m)}, intersect(${ideal([f])}, ${ideal([g])}))`;
      return { args: [f, g], holds };
    },
  },
  {
    operation: "resultant",
    over: isPolynomialRing,
    draw(draw) {
      const [f, g, x] = [draw.polynomial(4, 4), draw.polynomial(4, 4), draw.variable()];
      const holds = (r) => `inside(${poly(r)} - sylvester(${poly(f)}, ${poly(g)}, ${x}), 0)`;
      return { args: [f, g, x], holds };
    },
  },
  {
    operation: "discriminant",
    over: withoutRelations,
    draw(draw) {
      const x = draw.variable();
      const lower = draw.polynomial(3, 4);
      const f = lower.add(
        `${x}^${Math.max(lower.degree(x), 0) + 1} * ${draw.pick([1, -1, draw.variable()])}`,
      );
      return { args: [f, x], holds: (d) => `isDiscriminant(${poly(d)}, ${poly(f)}, ${x})` };
    },
  },
  {
    operation: "divide",
    over: flatOverField,
    draw(draw) {
      const [f, gs] = [draw.polynomial(5, 5), draw.some(1, 3, () => draw.polynomial())];
      const holds = ({ quotients, remainder }) => [
        sumOfProducts(quotients, gs).add(remainder).equals(f),
        `isRemainder(${poly(remainder)}, ${ideal(gs)})`,
        ...quotients.map(
          (q, i) =>
            `lead(${poly(q)} * ${poly(gs[i])}) <= lead(${poly(f)}) || ${Number(isZero(q))} || leadmonom(${poly(q)} * ${poly(gs[i])}) == leadmonom(${poly(f)})`,
        ),
      ];
      return { args: [f, gs], holds };
    },
  },
];

const membership: Kind[] = [
  {
    operation: "cofactors",
    over: anywhere,
    draw(draw) {
      const I = draw.ideal();
      const member = sumOfProducts(
        I,
        I.map(() => draw.polynomial(1)),
      );
      const f = draw.integer(0, 2) > 0 ? member : member.add(draw.polynomial());
      const holds = (found) =>
        found ? sumOfProducts(found, I).equals(f) : `!inside(${poly(f)}, ${ideal(I)})`;
      return { args: [f, I], holds };
    },
  },
  {
    operation: "radicalContains",
    over: anywhere,
    draw(draw) {
      const [f, others] = [draw.polynomial(), draw.ideal().slice(0, 2)];
      const I = draw.integer(0, 1) ? [f.power(2).add(others[0]), ...others] : others;
      const holds = (is) => `isUnit(saturation(${ideal(I)} + rel, ${poly(f)})) == ${Number(is)}`;
      return { args: [I, f], holds };
    },
  },
  {
    operation: "syzygies",
    over: anywhere,
    draw(draw) {
      const fs = draw.some(1, 3, () => draw.polynomial(2, 2));
      const row = `matrix(${ideal(fs)}, 1, ${fs.length})`;
      return {
        args: [fs],
        holds: (S) => [S.rowCount === fs.length, `isKernel(${columns(S)}, ${row})`],
      };
    },
  },
  {
    operation: "associatedPrimes",
    over: (setting) => overField(setting) && !setting.ground.includes("("),
    draw(draw) {
      const I = draw.ideal();
      return { args: [I], holds: (Ps) => `sameIdeals(${ideals(Ps)}, associatedTo(${ideal(I)}))` };
    },
  },
];

const isEchelon = ({ rows }) => {
  const pivots = rows
    .map((row) => row.findIndex((x) => !isZero(x)))
    .map((at) => (at < 0 ? 99 : at));
  return pivots.every((at, i) => i === 0 || at > pivots[i - 1] || at === 99);
};

const linearAlgebra: Kind[] = [
  {
    operation: "minors",
    over: anywhere,
    draw(draw) {
      const M = draw.matrix(3, () => draw.polynomial(1, 2));
      const k = draw.integer(1, Math.min(M.rowCount, M.columnCount));
      return {
        args: [k, M],
        options: null,
        holds: (I) => `same(${ideal(I)}, minor(${matrix(M)}, ${k}))`,
      };
    },
  },
  {
    operation: "rank",
    over: (setting) => !setting.relations || setting.relations === "x*y - z^2",
    draw(draw) {
      const entry = () => draw.polynomial(1, 2);
      const A = draw.matrix(3, entry);
      const M = draw.integer(0, 1) ? A : A.multiply(A.transpose());
      return { args: [M], options: null, holds: (r) => `largestMinor(${matrix(M)}) == ${r}` };
    },
  },
  {
    operation: "hermiteNormalForm",
    over: (setting) =>
      setting.ground === "ZZ" || (flatOverField(setting) && setting.variables.length === 1),
    draw(draw) {
      const M =
        draw.setting.ground === "ZZ"
          ? draw.matrix(5, () => draw.integer(-12, 12), ZZ)
          : draw.matrix(3);
      const holds = ({ H, U }) => [
        U.multiply(M).equals(H),
        isEchelon(H),
        `isUnit(det(${matrix(U)}))`,
      ];
      return { args: [M], options: null, holds };
    },
  },
  {
    operation: "jacobian",
    over: (setting) => unlayered(setting),
    draw(draw) {
      const fs = draw.some(1, 3, () => draw.polynomial(4, 4));
      return { args: [fs], holds: (J) => `${matrix(J)} == jacob(${ideal(fs)})` };
    },
  },
];

/** The relations among some polynomials, with the i-th coordinate renamed as the i-th variable. */
function relationsKind(operation, argumentFor): Kind {
  return {
    operation,
    over: flatOverField,
    draw(draw) {
      const { ring } = draw;
      const names = ring.variables.map((_, i) => `c${i}`);
      // In fewer variables, so that there is a relation.
      const last = ring.variables.at(-1);
      const images = names.map(() => draw.polynomial(2, 2).substitute({ [last]: 1 }));
      const source = polynomialRing(names, { coefficients: ring.coefficientRing });
      const rename = new RingMap(ring, source, ring.variables);
      const holds = (I) =>
        `same(${ideal(I.generators.map((f) => rename.apply(f)))}, relationsOf(${ideal(images)}))`;
      return { args: [argumentFor(new RingMap(ring, source, images))], options: null, holds };
    },
  };
}

const geometry: Kind[] = [
  relationsKind("kernel", (map) => map),
  relationsKind("implicitize", ({ source, images }) =>
    Object.fromEntries(source.variables.map((name, i) => [name, images[i]])),
  ),
  {
    operation: "singularLocus",
    over: (setting) =>
      flatOverField(setting) && !setting.ground.includes("(") && setting.variables.length < 4,
    draw(draw) {
      const I = draw.ideal();
      return { args: [I], holds: (S) => `sameZeros(${ideal(S)}, singularPoints(${ideal(I)}))` };
    },
  },
  {
    operation: "homogenize",
    over: (setting) => unlayered(setting) && !setting.degrees && setting.variables.length > 1,
    draw(draw) {
      const h = draw.variable();
      const I = draw.ideal().map((f) => f.substitute({ [h]: 1 }));
      const holds = (H) =>
        `same(${ideal(H)}, saturation(${ideal(I.map((f) => f.homogenize(h)))}, ${h}))`;
      return { args: [I, h], holds };
    },
  },
];

const counting: Kind[] = [
  {
    operation: "standardMonomials",
    over: (setting) => overField(setting) && !setting.isTower,
    draw(draw) {
      const I = draw.points();
      return {
        args: [I],
        holds: (ms) => `sameMonomials(${ideal(ms)}, kbase(std(${ideal(I)} + rel)))`,
      };
    },
  },
  {
    operation: "hilbertFunction",
    over: (setting) => overField(setting) && !setting.isTower,
    draw(draw) {
      const [I, d] = [draw.forms(), draw.integer(0, 7)];
      const holds = (n) => `partDimension(${ideal(I)}, ${d}, ${weights(draw.setting)}) == ${n}`;
      return { args: [I, d], holds };
    },
  },
  {
    operation: "resolution",
    over: anywhere,
    draw(draw) {
      const I = draw.integer(0, 1) ? draw.forms() : draw.some(1, 3, () => draw.polynomial(2, 2));
      const isCut = Boolean(draw.setting.relations);
      const holds = ({ maps, ranks }) => [
        `same(${ranks[0] === 0 ? 1 : ideal(maps[0]?.rows[0] ?? [])}, ${ideal(I)})`,
        ...maps.slice(1).map((next, i) => `isKernel(${columns(next)}, ${matrix(maps[i])})`),
        isCut || maps.length === 0 || `isKernel(module(poly(0) * gen(1)), ${matrix(maps.at(-1))})`,
      ];
      return { args: [I], options: isCut ? { lengthLimit: 3 } : {}, holds };
    },
  },
];

export const textbook = [
  ...divisibility,
  ...membership,
  ...linearAlgebra,
  ...geometry,
  ...counting,
];
