// The plan is a pure function, so no ideal is needed to see which routes one gets.
import { defineOperation } from "@m2js/client";
import fc from "fast-check";
import { expect, test } from "vitest";
import plan from "../../src/routes/heavy/plan.m2";
import { sharedSession } from "../live-session.js";

const ask = defineOperation({
  name: "plan",
  code: `tables -> apply(planFor toSequence apply(tables, hashTable), e ->
    {e#"route", e#"gives", if e#"after" === infinity then null else 1. * e#"after"})`,
  needs: [plan],
}).on(sharedSession());

const SHAPE = {
  characteristic: 0,
  variables: 9,
  degrees: [2, 2, 2, 2, 2, 2, 2, 2, 2],
  order: "grevlex",
  "is binomial": false,
  "has monic pair": false,
  "is graph": false,
  points: null,
};
const OPTIONS = { eliminated: 0, proof: false, route: null };
const CAPABILITIES = { F4: true, forks: true, FLINT: true, msolve: true };

/** The plan where some fields differ from those above. */
async function entrantsFor(changes) {
  const entries = (usual) =>
    Object.entries(usual).map(([key, value]) => [key, changes[key] ?? value]);
  const entrants = await ask([SHAPE, OPTIONS, CAPABILITIES].map(entries));
  return entrants.map(([route, gives, after]) => ({ route, gives, after: after ?? Infinity }));
}

/** A route that gives only the grevlex basis has a `>` after it, and one in reserve is in parentheses. */
function written({ route, gives, after }) {
  const name = gives === "grevlex" ? `${route}>` : route;
  return after === Infinity ? `(${name})` : name;
}

const BLOCKS = { order: "blocks", eliminated: 2, degrees: [3, 3, 3] };
const PAIR = { ...BLOCKS, eliminated: 1, degrees: [11, 12], "has monic pair": true };

test.each([
  [{}, "msolve modular (guided) buchberger"],
  [{ msolve: false }, "modular (guided) buchberger"],
  [{ msolve: false, degrees: [3, 3, 3] }, "guided modular buchberger"],
  [{ msolve: false, variables: 4 }, "modular buchberger"],
  [{ proof: true }, "guided buchberger"],
  [{ characteristic: 32003 }, "msolve f4 (linear algebra) (guided) buchberger"],
  [{ characteristic: 32003, proof: true }, "f4 (linear algebra) (guided) buchberger"],
  [{ characteristic: 32003, proof: true, F4: false }, "linear algebra (guided) buchberger"],
  [{ characteristic: 65537, msolve: false, forks: false }, "guided buchberger"],
  [{ characteristic: 3, forks: false }, "msolve (f4) (guided) buchberger"],
  [{ ...BLOCKS, points: 9, forks: false }, "msolve (fglm) (hilbert) buchberger"],
  [{ "is binomial": true }, "buchberger"],
  [{ degrees: [2, 129] }, "buchberger"],
  [{ order: "graded" }, "modular buchberger"],
  [{ order: "other" }, "msolve> modular> (guided>) buchberger> buchberger"],
  [{ order: "other", points: 4096 }, "fglm (hilbert) buchberger"],
  [{ order: "other", points: 4097 }, "hilbert buchberger"],
  [BLOCKS, "msolve guided> modular> buchberger> buchberger"],
  [{ ...BLOCKS, points: 5000 }, "msolve hilbert buchberger"],
  [{ ...BLOCKS, points: 5000, degrees: [64, 64, 64] }, "hilbert buchberger"],
  [{ ...BLOCKS, points: 5000, "is graph": true }, "hilbert msolve buchberger"],
  [{ ...PAIR, points: 5000 }, "resultant msolve hilbert buchberger"],
  [{ ...PAIR, points: 5000, forks: false, msolve: false }, "hilbert buchberger"],
  [{ route: "msolve" }, "msolve (modular) (guided) (buchberger)"],
  [{ route: "modular", "is binomial": true }, "modular (msolve) (guided) (buchberger)"],
  [{ route: "mgb", characteristic: 3, order: "other" }, "mgb (buchberger)"],
  [{ route: "fglm", order: "graded" }, "msolve> modular> (guided>) buchberger> (buchberger)"],
])("%j gives %s", async (changes, expected) => {
  expect((await entrantsFor(changes)).map(written).join(" ")).toBe(expected);
});

test("every plan keeps to the capabilities and to a proof, and gives each route a rival", async () => {
  const anyCase = fc.record({
    characteristic: fc.constantFrom(0, 2, 32003, 2 ** 31 - 1),
    degrees: fc.array(fc.integer({ min: 0, max: 140 }), { maxLength: 10 }),
    order: fc.constantFrom("grevlex", "graded", "blocks", "other"),
    points: fc.constantFrom(null, 0, 10, 10_000),
    ...Object.fromEntries(
      ["is binomial", "has monic pair", "is graph", "proof", ...Object.keys(CAPABILITIES)].map(
        (name) => [name, fc.boolean()],
      ),
    ),
  });
  const property = fc.asyncProperty(anyCase, async (given) => {
    const entrants = await entrantsFor({ ...given, eliminated: given.order === "blocks" ? 1 : 0 });
    const has = (...routes) => entrants.some(({ route }) => routes.includes(route));
    if (given.proof) expect(has("msolve", "modular")).toBe(false);
    if (!given.msolve) expect(has("msolve")).toBe(false);
    if (!given.F4) expect(has("f4", "modular")).toBe(false);
    if (!given.forks) expect(has("resultant", "linear algebra")).toBe(false);
    if (!given.FLINT) expect(has("resultant")).toBe(false);
    expect(entrants.at(-1)).toMatchObject({ route: "buchberger", gives: "answer" });
    expect(entrants.at(-1).after).toBeLessThan(0.2);
    expect(new Set(entrants.map(({ route, gives }) => route + gives)).size).toBe(entrants.length);
    expect(entrants.filter(({ route }) => route === "msolve").length).toBeLessThan(2);
  });
  await fc.assert(property, { seed: 22, numRuns: 300 });
});
