import { readFileSync } from "node:fs";
import {
  equals,
  fromJSON,
  M2Error,
  type Module,
  toJSON,
  toLatex,
  toText,
} from "@m2js/algebra-types";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { EXACT_RINGS, elementsOf, INEXACT_RINGS, named } from "../../../test/support/samples.js";
import { EVERY_TYPE } from "./every-type.js";

// Files that users have saved look like this one. Add to it, but never change what is in it.
const VERSION_1: Record<string, unknown> = JSON.parse(
  readFileSync(new URL("version-1.json", import.meta.url), "utf8"),
);

const throughText = (value: unknown): unknown => fromJSON(JSON.stringify(toJSON(value)));

describe.each(Object.entries(EVERY_TYPE))("%s", (name, [value, text]) => {
  it("is read from its version 1 form", () => {
    const read = fromJSON(VERSION_1[name]);
    expect(read).toStrictEqual(value);
    expect(toText(read)).toBe(text);
  });

  it("survives a round trip", () => expect(toJSON(throughText(value))).toEqual(toJSON(value)));
});

it.each(named([...EXACT_RINGS, ...INEXACT_RINGS]))(
  "elements of %s survive a round trip",
  (_, ring) => {
    expect(ring.equals(throughText(ring))).toBe(true);
    fc.assert(
      fc.property(elementsOf(ring), (element) => equals(throughText(element), element)),
      { seed: 5, numRuns: 25 },
    );
  },
);

it("keeps the doubles that JSON has no form for", () => {
  expect(throughText([-0, Number.NaN, Infinity, 5e-324])).toEqual([
    -0,
    Number.NaN,
    Infinity,
    5e-324,
  ]);
});

it("undoes JSON.stringify of an object that holds values", () => {
  const [module] = EVERY_TYPE.module;
  const read = fromJSON<{ kept: Module[]; note: string }>(
    JSON.stringify({ kept: [module], note: "n" }),
  );
  expect(read).toStrictEqual({ kept: [module], note: "n" });
  expect(read.kept[0].relations?.grading?.source.degrees).toEqual([[1], [2]]);
});

it("keeps fields with awkward names as data", () => {
  const record = JSON.parse('{ "__proto__": 1, "type": "Ring", "m2js": 7 }');
  expect(Object.entries(throughText(record) as object)).toEqual(Object.entries(record));
});

it("says what is wrong", () => {
  const loop: unknown[] = [];
  loop.push(loop);
  expect(() => toJSON(loop)).toThrow("contains itself");
  expect(() => toJSON(new Map())).toThrow("has no JSON form");
  expect(() => fromJSON("{")).toThrow("This is not JSON");
  expect(() => fromJSON({ m2js: 2 })).toThrow("format version 2");
  expect(() => fromJSON("[".repeat(1e5) + "]".repeat(1e5))).toThrow(M2Error);
  const unreduced = {
    ...(VERSION_1.quotient as object),
    value: { type: "Element", ring: 2, value: [["1", [2, 0]]] },
  };
  expect(() => fromJSON(unreduced)).toThrow("expected a term in normal form");
});

/** Copies of `json` with one part removed or replaced, for each part in turn. */
function* damaged(json: unknown): Generator<unknown> {
  yield* [undefined, null, -1, 0, 1, 0.5, "", "0", "x", [], [[]], {}];
  if (typeof json !== "object" || json === null) return;
  for (const [key, part] of Object.entries(json)) {
    if (Array.isArray(json)) yield json.toSpliced(Number(key), 1);
    for (const other of damaged(part))
      yield Object.assign(Array.isArray(json) ? [...json] : { ...json }, { [key]: other });
  }
}

it.each(Object.entries(VERSION_1))(
  "damaged JSON of %s gives an M2Error or a working value",
  (_, json) => {
    let refused = 0;
    for (const copy of damaged(json)) {
      let value: unknown;
      try {
        value = fromJSON(JSON.stringify([copy]));
      } catch (error) {
        if (!(error instanceof M2Error)) throw new Error(JSON.stringify(copy), { cause: error });
        refused++;
        continue;
      }
      toLatex(value);
      expect(toText(throughText(value))).toBe(toText(value));
    }
    expect(refused).toBeGreaterThan(10);
  },
);
