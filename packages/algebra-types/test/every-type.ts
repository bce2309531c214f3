import {
  BettiTally,
  BigFloat,
  Complex,
  fractionsOf,
  HashTable,
  HilbertSeries,
  Ideal,
  listOf,
  M2Node,
  M2Option,
  M2Set,
  M2Symbol,
  Matrix,
  Module,
  numberRing,
  polynomialRing,
  Rational,
  Residue,
  RingMap,
  Tally,
  Vector,
} from "@m2js/algebra-types";
import { quotientByBasis } from "@m2js/algebra-types/internal";
import { GF9 } from "../../../test/support/samples.js";

const R = polynomialRing("x y");
const relations = [R.polynomial("x^2 - y")];
const free = new Module(R, [[0]]);
const row = [[R.polynomial("x"), R.polynomial("y^2")]];
const graded = new Matrix(R, row, 2, {
  target: free,
  source: new Module(R, [[1], [2]]),
  degree: [0],
});

/** A value of every type, with its text and its LaTeX. */
export const EVERY_TYPE: Readonly<
  Record<string, readonly [value: unknown, text: string, latex: string]>
> = {
  integer: [2n ** 70n, "1180591620717411303424", "1180591620717411303424"],
  double: [1.5e-30, "1.5e-30", "1.5 \\times 10^{-30}"],
  infinity: [-Infinity, "-infinity", "-\\infty"],
  string: ['a"\n_%', '"a\\"\\n_%"', '\\text{a"\n\\_\\%}'],
  lists: [
    [true, null, listOf("Sequence", [1n]), listOf("Array", [])],
    "{true, null, 1:(1), []}",
    "\\left\\{\\text{true}, \\text{null}, \\left(1\\right), \\left[\\right]\\right\\}",
  ],
  record: [{ power: 2 }, '{"power" => 2}', "\\left\\{\\text{power} \\Rightarrow 2\\right\\}"],
  rational: [new Rational(-1, 3), "-1/3", "-\\frac{1}{3}"],
  bigFloat: [BigFloat.from("0.1", 100), "0.1p100", "0.1"],
  complex: [new Complex(1.5, -1), "1.5 - ii", "1.5 - \\mathrm{i}"],
  residue: [new Residue(numberRing("ZZ/7"), 5n), "-2", "-2"],
  ring: [
    polynomialRing("α x_1", {
      coefficients: "RR_100",
      order: "lex",
      degrees: [
        [1, 0],
        [0, 1],
      ],
    }),
    "RR_100[α, x_1, Degrees => {{1, 0}, {0, 1}}, MonomialOrder => {Lex => 2}]",
    "\\mathbb{R}[\\alpha, x_{1}]",
  ],
  quotient: [
    quotientByBasis("quotient", R, relations, relations),
    "QQ[x, y]/(x^2 - y)",
    "\\mathbb{Q}[x, y] / \\left\\langle x^{2} - y \\right\\rangle",
  ],
  galoisField: [GF9, "GF(9)", "\\mathbb{F}_{3^{2}}"],
  polynomial: [
    R.polynomial("x^2 - 1/2 x y + 3"),
    "x^2 - 1/2*x*y + 3",
    "x^{2} - \\frac{1}{2} x y + 3",
  ],
  tower: [
    polynomialRing("t", { coefficients: GF9 }).polynomial("a^2 t - a"),
    "(a + 1)*t - a",
    "\\left(a + 1\\right) t - a",
  ],
  complexPolynomial: [
    polynomialRing("z", { coefficients: "CC" }).polynomial("(1 + 2ii) z - ii"),
    "(1 + 2*ii)*z - ii",
    "\\left(1 + 2 \\mathrm{i}\\right) z - \\mathrm{i}",
  ],
  fraction: [fractionsOf(R).element("(x + 1)/(x y)"), "(x + 1)/(x*y)", "\\frac{x + 1}{x y}"],
  ideal: [new Ideal(R, ["x", "y^2"]), "ideal(x, y^2)", "\\left\\langle x, y^{2} \\right\\rangle"],
  monomialIdeal: [new Ideal(R, ["x"], true), "ideal(x)", "\\left\\langle x \\right\\rangle"],
  matrix: [
    Matrix.from([
      [1, 2],
      [3, 4],
    ]),
    "matrix {{1, 2}, {3, 4}}",
    "\\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix}",
  ],
  module: [
    new Module(R, [[0]], null, graded),
    "cokernel matrix {{x, y^2}}",
    "\\operatorname{coker} \\begin{pmatrix} x & y^{2} \\end{pmatrix}",
  ],
  vector: [
    new Vector(new Module(R, [[0], [1]]), ["x", 1]),
    "vector {x, 1}",
    "\\begin{pmatrix} x \\\\ 1 \\end{pmatrix}",
  ],
  ringMap: [
    new RingMap(R, R, ["y", 1]),
    "map(QQ[x, y], QQ[x, y], {y, 1})",
    "\\mathbb{Q}[x, y] \\to \\mathbb{Q}[x, y],\\; x \\mapsto y,\\; y \\mapsto 1",
  ],
  option: [new M2Option(new M2Symbol("Limit"), 3n), "Limit => 3", "\\text{Limit} \\Rightarrow 3"],
  hashTable: [
    new HashTable([["a", 1n]]),
    'new HashTable from {"a" => 1}',
    "\\left\\{\\text{a} \\Rightarrow 1\\right\\}",
  ],
  set: [new M2Set([1n, 1n, 2n]), "set {1, 2}", "\\left\\{1, 2\\right\\}"],
  tally: [new Tally([[5n, 2n]]), "new Tally from {5 => 2}", "\\left\\{5 \\Rightarrow 2\\right\\}"],
  betti: [
    new BettiTally([
      { index: 1, multidegree: [2], degree: 2, rank: 3 },
      { index: 0, multidegree: [0], degree: 0, rank: 1 },
    ]),
    "       0 1\ntotal: 1 3\n    0: 1 .\n    1: . 3",
    "\\begin{array}{r|rr} \\text{} & 0 & 1 \\\\ \\text{total:} & 1 & 3 \\\\ \\text{0:} & 1 & . \\\\ \\text{1:} & . & 3 \\end{array}",
  ],
  hilbertSeries: [
    new HilbertSeries(
      [
        { degree: [2], coefficient: -1n },
        { degree: [0], coefficient: 1n },
      ],
      [{ degree: [1], power: 2 }],
    ),
    "(1 - T^2)/(1 - T)^2",
    "\\frac{1 - T^{2}}{\\left(1 - T\\right)^{2}}",
  ],
  node: [
    new M2Node("Partition", [2n, 1n]),
    "Partition(2, 1)",
    "\\text{Partition}\\left(2, 1\\right)",
  ],
};
