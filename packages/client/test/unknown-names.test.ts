import { expect, test } from "vitest";
import { failure, sharedSession } from "./live-session.js";

const session = sharedSession();
const lastLine = async (code) => (await failure(session.evaluate(code))).message.split("\n").at(-1);

test.each([
  ["QQ[x]; radicl ideal x^2", "The name radicl is unknown: it has no value. Did you mean radical?"],
  ["Factor 12", "The name Factor is unknown: it has no value. Did you mean factor?"],
  [
    "myIdeal = 1; myIdael + 1",
    "The name myIdael is unknown: it has no value. Did you mean myIdeal?",
  ],
  ["u + 1", "The name u is unknown: it has no value."],
  ["dim qqqqzzzz", "The name qqqqzzzz is unknown: it has no value."],
  [
    "barbellGraph 5",
    'The name barbellGraph is unknown: it has no value. It is in the package Graphs: run needsPackage "Graphs" first.',
  ],
])("%s names what is unknown", async (code, line) => {
  expect(await lastLine(code)).toBe(line);
});

test("M2's message, the place and oo are kept", async () => {
  await session.evaluate("41");
  const error = await failure(session.evaluate("1;\nfactr 12"));
  expect([error.code, error.line]).toEqual(["evaluation", 2]);
  expect(error.m2Message).toMatch(/^no method for adjacent objects(?!.*unknown)/s);
  expect(await session.evaluate("oo")).toBe(41n);
});

test("an earlier misspelling is not suggested, and a symbol of M2's own is not unknown", async () => {
  await lastLine("wibblewobble 1");
  expect(await lastLine("wibblewobbl 1")).not.toContain("mean");
  expect(await lastLine("Strategy + 1")).not.toContain("unknown");
});

test("a program that is missing is called one", async () => {
  expect(await lastLine('findProgram("m2jsNoSuchProgram", "m2jsNoSuchProgram")')).toContain(
    "doctor --packages",
  );
});
