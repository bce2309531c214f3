// Compares the operations with Singular on seeded random cases. scripts/differential runs many more.

import { afterAll, expect, test } from "vitest";
import { Comparison } from "./differential/compare.js";
import { KINDS } from "./differential/kinds/index.js";
import { MEDIUM_KINDS } from "./differential/medium.js";
import { Singular } from "./differential/singular.js";
import { sharedSession } from "./live-session.js";

const { M2JS_CASES, M2JS_FIRST_CASE = "0", M2JS_OPERATIONS = "." } = process.env;
const SAMPLE = 8;

const singular = new Singular();
afterAll(() => singular.close());
const comparison = new Comparison(sharedSession({ timeout: 60_000 }), singular);
const all = M2JS_CASES === undefined ? KINDS : [...KINDS, ...MEDIUM_KINDS];
const kinds = all.filter((kind) => new RegExp(M2JS_OPERATIONS).test(kind.operation));

test("a wrong result is noticed", async () => {
  const dimension = KINDS.find((kind) => kind.operation === "dimension");
  const offByOne = (draw) => {
    const { args, holds } = dimension.draw(draw);
    return { args, holds: (n) => holds(n + 1) };
  };
  const wrong = { ...dimension, draw: offByOne };
  expect((await comparison.run(wrong, 0)).outcome).toBe("disagreed");
});

if (M2JS_CASES === undefined) {
  test.each(kinds)("$operation agrees with Singular", async (kind) => {
    const unanswered = [];
    for (let seed = 0; seed < SAMPLE; seed++) {
      const { outcome, text } = await comparison.run(kind, seed);
      expect(outcome, text).not.toBe("disagreed");
      if (outcome === "unanswered") unanswered.push(text);
    }
    expect(unanswered.length, unanswered.join("\n")).toBeLessThan(2);
  });
} else {
  test(`${M2JS_CASES} cases agree with Singular`, { timeout: 0 }, async () => {
    const wanted = Number(M2JS_CASES);
    const counts = { agreed: 0, disagreed: 0, unanswered: 0 };
    const report = (text) => process.stdout.write(`${text}\n`);
    for (let seed = Number(M2JS_FIRST_CASE); counts.agreed + counts.disagreed < wanted; seed++) {
      for (const kind of kinds) {
        const { outcome, text } = await comparison.run(kind, seed);
        counts[outcome]++;
        if (outcome !== "agreed") report(`${outcome}: ${text}`);
      }
      if (seed % 5 === 0) report(`After seed ${seed}: ${JSON.stringify(counts)}`);
    }
    report(`In all: ${JSON.stringify(counts)}`);
    expect(counts.disagreed).toBe(0);
    expect(counts.unanswered).toBeLessThan(wanted / 100);
  });
}
