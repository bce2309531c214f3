import { expect, test } from "vitest";
import { m2js, prints } from "./built-cli.js";

test("--plain-json prints the library's shape with no envelope", async () => {
  const { stdout } = await m2js(["solve", "x^2 = 2", "--plain-json"]);
  expect(JSON.parse(stdout)[1]).toMatchObject({
    point: { x: { re: Math.SQRT2, im: 0 } },
    exact: { x: { minimalPolynomial: "x^2 - 2" } },
  });
});

test("--plain-json keeps what code prints out of the JSON", async () => {
  const outcome = await m2js(["eval", "print 1; {2, 2^70, 1/3}", "--plain-json"]);
  expect(outcome).toEqual({ ...prints('[2,"1180591620717411303424","1/3"]'), stderr: "1\n" });
});

test.each(["--json", "--latex"])("--plain-json cannot go with %s", async (flag) => {
  const { stderr, code } = await m2js(["gb", "x", "--plain-json", flag]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("cannot be used with")]);
});
