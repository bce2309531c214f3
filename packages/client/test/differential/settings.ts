// The rings that cases are drawn in, each as m2js makes it and as Singular declares it.
//
// `variables` are those that a case is about, and `constants` are generators of the coefficients.
// A `layered` ring is a tower or a quotient. Singular gets it as one ring with `relations`.

const GROUNDS = [
  { name: "QQ", singular: "0" },
  { name: "ZZ", singular: "integer" },
  { name: "ZZ/2", singular: "2" },
  { name: "ZZ/3", singular: "3" },
  { name: "ZZ/32003", singular: "32003" },
  { name: "GF(4)", singular: "(2, a)", minpoly: "a^2 + a + 1" },
  { name: "GF(9)", singular: "(3, a)", minpoly: "a^2 - a - 1" },
];

const SHAPES = [
  { variables: "x y", singular: "dp" },
  { variables: "x y z", singular: "dp" },
  { variables: "x y z w", singular: "dp" },
  { variables: "x y", order: "lex", singular: "lp" },
  { variables: "x y z", order: "lex", singular: "lp" },
  { variables: "x y z", order: "glex", singular: "Dp" },
  { variables: "x y z", order: { eliminate: 1 }, singular: "(a(1), dp)" },
  { variables: "x y z", order: { weights: [1, 3, 2] }, singular: "(a(1, 3, 2), dp)" },
  { variables: "x y z", degrees: [1, 2, 3], singular: "wp(1, 2, 3)" },
  { variables: "x", singular: "dp" },
];

function declaration(ground, variables, order) {
  const minpoly = ground.minpoly ? `; minpoly = ${ground.minpoly}` : "";
  return `${ground.singular}, (${variables.replaceAll(" ", ", ")}), ${order}${minpoly}`;
}

function flat(ground, { variables, singular, ...options }) {
  return {
    name: `${ground.name}[${variables}] ${singular}`,
    ground: ground.name,
    variables: variables.split(" "),
    constants: ground.minpoly ? ["a"] : [],
    degrees: options.degrees,
    singular: declaration(ground, variables, singular),
    make: (s) => s.ring(variables, { coefficients: ground.name, ...options }),
  };
}

function quotient(ground, relations) {
  const base = flat(ground, SHAPES[1]);
  return {
    ...base,
    name: `${ground.name}[x y z]/(${relations})`,
    layered: true,
    relations,
    make: async (s) => s.quotientRing(relations, { ring: await base.make(s) }),
  };
}

function tower(ground, relations?) {
  return {
    name: `${ground.name}[u]/(${relations ?? 0})[x y]`,
    ground: ground.name,
    variables: ["x", "y"],
    constants: ["u"],
    layered: true,
    isTower: true,
    relations,
    singular: declaration(ground, "x y u", "(dp(2), dp(1))"),
    async make(s) {
      const ring = await s.ring("u", { coefficients: ground.name });
      const coefficients = relations ? await s.quotientRing(relations, { ring }) : ring;
      return s.ring("x y", { coefficients });
    },
  };
}

function overFractions(ground) {
  return {
    name: `${ground.name}(u)[x y]`,
    ground: `${ground.name}(u)`,
    variables: ["x", "y"],
    constants: ["u"],
    singular: `(${ground.singular}, u), (x, y), dp`,
    make: (s) =>
      s.ring("x y", { coefficients: s.fractionField(s.ring("u", { coefficients: ground.name })) }),
  };
}

const [QQ, ZZ, F2, F3, F32003] = GROUNDS;

// Singular's bases over ZZ take too long in more variables, or in other orders.
const suits = (ground, shape) =>
  ground !== ZZ || shape.variables.length <= 3 || shape === SHAPES[1];

export const SETTINGS = [
  ...GROUNDS.flatMap((ground) =>
    SHAPES.filter((shape) => suits(ground, shape)).map((shape) => flat(ground, shape)),
  ),
  ...[QQ, F2, F3, F32003].flatMap((ground) => [
    quotient(ground, "x*y - z^2"),
    quotient(ground, "x^2*y"),
    tower(ground),
    tower(ground, "u^2 + 1"),
  ]),
  overFractions(QQ),
  overFractions(F32003),
];

export const anywhere = () => true;
export const overField = (setting) => setting.ground !== "ZZ";
export const unlayered = (setting) => !setting.layered;
export const flatOverField = (setting) => overField(setting) && unlayered(setting);
