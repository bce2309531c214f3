import { expect, test } from "vitest";
import { sharedSession } from "./live-session.js";

const s = sharedSession();

test("the zero and the unit ideal resolve over coefficients with an inhomogeneous relation", async () => {
  const coefficients = await s.quotientRing("u^2 + 1", { coefficients: "ZZ/2" });
  const ring = await s.ring("x y", { coefficients });
  expect((await s.resolution(["u", "u x^2 + 1"], { ring, lengthLimit: 3 })).ranks).toEqual([0]);
  expect((await s.resolution("0", { ring, lengthLimit: 3 })).ranks).toEqual([1]);
});
