import { parse } from "@m2js/parser";
import { check, checkFails, checkText } from "./checks.js";
import type { Case } from "./trial.js";

const CURVE = ["t^4 - x", "t^3 - y", "t^2 - z"];
const CURVE_BASIS = "[z^2 - x, t*z - y, y^2 - x*z, t*y - x, t*x - y*z, t^2 - z]";

const powers = (factors: readonly { factor: unknown; power: number }[]): string[] =>
  factors.map(({ factor, power }) => `(${factor})^${power}`);

/** The worked examples of Kahle, O'Neill and Sommars's article on m2r: the same on any transport. */
export const exampleCases: Readonly<Record<string, Case>> = {
  async "evaluates code, keeps variables and reports errors"(trial) {
    const s = await trial.session();
    checkText("1 + 1", await s.m2("1 + 1"), "2");
    const real = await s.m2("1.2");
    checkText("1.2", [real, parse(String(real))], "[.12p53e1, 1.2]");
    await s.m2("a = 1");
    checkText("variable", await s.m2("a"), "1");
    checkText("ls()", await s.ls(), "[a]");
    checkText("exists()", await s.exists(["a", "b"]), "[true, false]");
    const error = await checkFails("u + 1", s.m2("u + 1"), "evaluation");
    check(error.message.includes("no method"), `M2's message is missing from: ${error.message}`);
    checkText("reply after an error", await s.m2("a + 1"), "2");
  },

  async "computes the worked examples"(trial) {
    const s = await trial.session();
    const ring = await s.ring(["t", "x", "y", "z"]);
    const curve = await s.ideal(...CURVE);
    checkText("gb of strings", await s.gb(...CURVE), CURVE_BASIS);
    checkText("gb of an ideal", await s.gb(curve), CURVE_BASIS);
    checkText("gb of a Ref", await s.gb(await s.ideal.ref(...CURVE)), CURVE_BASIS);
    checkText("gb of an array", await s.gb(CURVE, { ring }), CURVE_BASIS);
    checkText("gb of polynomials", await s.gb(...curve.generators), CURVE_BASIS);
    const basis = await s.gb.ref(curve);
    check(String(basis).includes(basis.name), `A Ref prints as ${basis}, without its name.`);
    checkText("dimension of a Ref", await s.dimension(basis), "1");

    await s.ring(["x"]);
    const x = await s.ideal("x");
    checkText("radical", (await s.radical(s.ideal("x^2"))).generators, "[x]");
    const saturation = await s.saturate(s.ideal("(x-1) x (x+1)"), x);
    checkText("saturation", saturation.generators, "[x^2 - 1]");
    checkText("quotient", (await s.quotient(s.ideal("x^3 - x^2"), x)).generators, "[x^2 - x]");

    await s.useRing(ring);
    const components = await s.primaryDecomposition(s.ideal("x z", "y z"));
    const generators = components.map((component) => component.generators.map(String).sort());
    checkText("primary decomposition", generators, "[[z], [x, y]]");
    checkText("dimensions", await s.dimension(components), "[3, 2]");
    const [I, J] = [await s.ideal("x", "y"), await s.ideal("z")];
    checkText("sum", (await s.idealSum(I, J)).generators, "[x, y, z]");
    checkText("product", (await s.idealProduct(I, J)).generators, "[x*z, y*z]");
    checkText("predicates", [await s.idealEquals(I, J), await s.isRadical(I)], "[false, true]");

    const integer = await s.factorInteger(174636000);
    checkText("factors", powers(integer.factors), "[(2)^5, (3)^4, (5)^3, (7)^2, (11)^1]");
    await s.ring(["x", "y"]);
    const { factors } = await s.factorPolynomial("x^4 - y^4");
    checkText("factors", powers(factors).sort(), "[(x + y)^1, (x - y)^1, (x^2 + y^2)^1]");

    const M = await s.matrix([
      [2, 4, 4],
      [-6, 6, 12],
      [10, -4, -16],
    ]);
    const { D, P, Q } = await s.smithNormalForm(M);
    checkText("Smith normal form", D.rows, "[[12, 0, 0], [0, 6, 0], [0, 0, 2]]");
    check(P.multiply(M).multiply(Q).equals(D), "P·M·Q is not the Smith normal form.");
    const isUnimodular = [P, Q].every((transform) => /^-?1$/.test(String(transform.determinant())));
    check(isUnimodular, "P or Q has no inverse over the integers.");
  },
};
