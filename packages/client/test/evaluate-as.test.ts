import { Ideal, Polynomial, Ring } from "@m2js/algebra-types";
import { Ref } from "@m2js/client";
import { expect, test } from "vitest";
import { failure, sharedSession } from "./live-session.js";

const { evaluate } = sharedSession();

test("a result of the class comes back", async () => {
  const R = await evaluate.as(Ring)("QQ[x]");
  expect(String(await evaluate.as(Ideal)`ideal vars ${R}`)).toBe("ideal(x)");
  expect(await evaluate.as(BigInt)("2^70")).toBe(2n ** 70n);
  expect(await evaluate.as(Number)("1.5")).toBe(1.5);
  expect(await evaluate.as(String)('"a"')).toBe("a");
  expect(await evaluate.as(Boolean)("1 > 2")).toBe(false);
  expect(await evaluate.as(Array)("{1}")).toEqual([1n]);
  expect((await evaluate.as(Ref)("gb ideal 2")).type).toBe("GroebnerBasis");
});

test.each([
  [Polynomial, "1", "to give Polynomial, but it gave the bigint 1"],
  [Number, "1", "to give number, but it gave the bigint 1"],
  [Ideal, "matrix {{1}}", "to give Ideal, but it gave the Matrix"],
  [Ideal, "gb ideal 2", "the class GroebnerBasis, which stays in Macaulay2"],
  [Ideal, "null", "it gave null"],
])("a result of another class is an error: %#", async (type, code, message) => {
  const error = await failure(evaluate.as(type)(code));
  expect([error.code, error.message]).toEqual(["evaluation", expect.stringContaining(message)]);
});

test("what is no class is refused at once", () => {
  expect(() => evaluate.as("ideal x")).toThrow("evaluate.as takes a class");
});
