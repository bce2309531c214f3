import fc from "fast-check";
import { expect, test } from "vitest";
import { isPlainExpression } from "../src/process/user-code.js";
import { sharedSession } from "./live-session.js";

const s = sharedSession();

test("whatever counts as a plain expression has the outcome that it has as any other code", async () => {
  const token = fc.constantFrom(
    ...'1 2.5 k sum true "a" + - * / ^ _ # == < > | : . .. => ( ) { } [ ] , if = ; "'.split(" "),
    " ",
  );
  const codes = fc
    .sample(fc.array(token, { minLength: 1, maxLength: 7 }), { seed: 5, numRuns: 60_000 })
    .map((tokens) => tokens.join(""))
    .filter((code) => isPlainExpression(code, new Set(["if"])));
  const distinct = [...new Set(codes)]
    .filter((code) => !/[\^.:].*\d\d|\d\d.*[\^.:]/.test(code))
    .slice(0, 400);
  expect(distinct.length).toBe(400);
  const outcome = (code) =>
    s
      .withOptions({ timeout: 20_000 })
      .m2(code)
      .catch((error) => [error.code, error.m2Message]);
  for (const code of distinct)
    expect(await outcome(code), code).toEqual(await outcome(`${code}\n`));
});
