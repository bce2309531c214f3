import { fromJSON, toJSON, toText } from "@m2js/algebra-types";
import { expect, test } from "vitest";
import VALUES from "./fixtures/values.json";

test.each(Object.entries(VALUES))("%s opens, and is stored as it was", (_, { text, stored }) => {
  const value = fromJSON(JSON.stringify(stored));
  expect(toText(value)).toBe(text);
  expect(toJSON(value)).toEqual(stored);
});
