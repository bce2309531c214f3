// Each route is forced on small cases, and compared with Singular. scripts/differential runs many more.
import { afterAll, describe, expect, test } from "vitest";
import { Comparison } from "../differential/compare.js";
import { KINDS } from "../differential/kinds/index.js";
import { MEDIUM_KINDS } from "../differential/medium.js";
import { ideal, Singular } from "../differential/singular.js";
import { ALONE, MODES, ownSessionWith, traced, WITH_MSOLVE } from "./traced.js";

const singular = new Singular();
afterAll(() => singular.close());

const CASES = Number(process.env.M2JS_RUNS ?? 5);

const isFlat = ({ layered, ground }) => !layered && /^(QQ|ZZ\/\d+)$/.test(ground);
const inGrevlex = (setting) => / dp$/.test(setting.singular);
const overRationals = ({ ground }) => ground === "QQ";
const modPrime = (setting) => !overRationals(setting);
const inLex = (setting) => / lp$/.test(setting.singular);

const kindOf = (operation) => KINDS.find((kind) => kind.operation === operation);

const basisOf = (generators) => ({
  operation: "gb",
  draw(draw) {
    const I = generators(draw);
    return { args: [I], holds: (G) => `isBasis(${ideal(G)}, ${ideal(I)}, 1)` };
  },
});

const points = basisOf((draw) => draw.points());
const unit = basisOf((draw) => {
  const f = draw.polynomial();
  return [f, draw.polynomial(), f.multiply(draw.polynomial()).add(draw.ring.polynomial("1"))];
});
const zero = basisOf((draw) => [draw.ring.polynomial("0")]);

const monicPair = {
  operation: "eliminate",
  draw(draw) {
    const I = [draw.ring.polynomial(`x^3 + ${draw.polynomial(2)}`), draw.polynomial(3)];
    return { args: [I, "x"], holds: (J) => `same(${ideal(J)}, eliminate(${ideal(I)}, x))` };
  },
};

const [gb, eliminate, degree] = ["gb", "eliminate", "degree"].map(kindOf);

/** Each route, the settings and the kinds of case that it takes, and whether it needs a fork. */
const ROUTES = [
  { route: "msolve", over: () => true, kinds: [gb, eliminate, degree] },
  { route: "modular", over: overRationals, kinds: [gb, degree] },
  { route: "f4", over: modPrime, kinds: [gb, eliminate] },
  { route: "mgb", over: modPrime, kinds: [gb] },
  {
    route: "linear algebra",
    over: (s) => modPrime(s) && inGrevlex(s),
    kinds: [gb],
    needsFork: true,
  },
  { route: "guided", over: inGrevlex, kinds: [gb, points] },
  { route: "fglm", over: inLex, kinds: [points, eliminate] },
  { route: "hilbert", over: inLex, kinds: [gb, eliminate] },
  { route: "resultant", over: (s) => s.variables.length > 1, kinds: [monicPair], needsFork: true },
];

/** Runs some cases of each kind, and gives the routes that answered. */
async function compare(session, kinds, over, count) {
  const { answered, warnings } = await traced(session, async (view) => {
    const comparison = new Comparison(view, singular, 1);
    for (const kind of kinds) {
      const cases = kind === unit || kind === zero ? Math.ceil(count / 4) : count;
      for (let seed = 0; seed < cases; seed++) {
        const { outcome, text } = await comparison.run(
          { ...kind, over: (s) => isFlat(s) && over(s, kind) },
          seed,
        );
        expect(outcome, text).toBe("agreed");
      }
    }
  });
  expect(warnings).toEqual([]);
  return answered;
}

describe.each(MODES)("$mode", ({ variables }) => {
  const possible = ROUTES.filter(({ needsFork }) => !(needsFork && variables.M2JS_NO_FORKS));

  test.each(possible)(
    "$route agrees with Singular",
    { timeout: 30_000 * CASES },
    async ({ route, over, kinds }) => {
      const session = ownSessionWith({
        ...(route === "msolve" ? WITH_MSOLVE : ALONE),
        ...variables,
        M2JS_ROUTE: route,
      });
      const answered = await compare(session, [...kinds, unit, zero], over, CASES);
      expect(answered.filter((name) => name.startsWith(route)).length).toBeGreaterThan(CASES / 2);
    },
  );

  test.each([
    ["with msolve", WITH_MSOLVE],
    ["with M2 alone", ALONE],
  ])(
    "cases of medium size agree with Singular, %s",
    { timeout: 30_000 * CASES },
    async (_, host) => {
      const answered = await compare(
        ownSessionWith({ ...host, ...variables }),
        MEDIUM_KINDS,
        (s, kind) => kind.over(s),
        CASES,
      );
      expect(answered.filter((name) => !name.startsWith("buchberger")).length).toBeGreaterThan(0);
    },
  );
});
