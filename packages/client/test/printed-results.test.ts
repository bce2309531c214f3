import { deepStrictEqual } from "node:assert";
import { toLatex } from "@m2js/algebra-types";
import { expect, test } from "vitest";
import { sharedSession } from "./live-session.js";

const s = sharedSession();

test("a factorisation prints as a product, and equals its plain record", async () => {
  const factored = await s.factorInteger(-4);
  expect([String(factored), toLatex(factored)]).toEqual(["-2^2", "-2^{2}"]);
  deepStrictEqual(factored, { unit: -1n, factors: [{ factor: 2n, power: 2 }] });
  expect(String(await (await s.factorInteger.ref(12)).value())).toBe("2^2 * 3");
});

test("solutions print as their coordinates", async () => {
  expect(String(await s.solve(["x^2 = 1", "2y = x"]))).toBe("{x = -1, y = -1/2},{x = 1, y = 1/2}");
});

test("a normal form prints as its matrices", async () => {
  expect(String(await s.smithNormalForm([[2]]))).toBe(
    "D = matrix {{2}}, P = matrix {{1}}, Q = matrix {{1}}",
  );
});
