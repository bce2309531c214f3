import { Framer } from "@m2js/protocol/internal";
import fc from "fast-check";
import { expect, test } from "vitest";

function events(text, cuts = []) {
  const seen = [];
  const framer = new Framer("secret", {
    output(bytes) {
      if (seen.at(-1)?.output === undefined) seen.push({ output: "" });
      seen.at(-1).output += Buffer.from(bytes);
    },
    mark: (kind, number) => seen.push({ mark: kind + number }),
    reply: (bytes) => seen.push({ reply: String(Buffer.from(bytes)) }),
  });
  const ends = [0, ...cuts.toSorted((a, b) => a - b), text.length];
  for (let i = 1; i < ends.length; i++) framer.push(Buffer.from(text.slice(ends[i - 1], ends[i])));
  return seen;
}

test("marks, output and replies are the same wherever the chunks end", () => {
  const text = "hi\x1esecretB12;\x1esecre\x1eotherR1;\x1esecretR4;a;\x1e\x1eafter\x1esecretE0;";
  fc.assert(
    fc.property(fc.array(fc.nat(text.length), { maxLength: 40 }), (cuts) => {
      expect(events(text, cuts)).toEqual([
        { output: "hi" },
        { mark: "B12" },
        { output: "\x1esecre\x1eotherR1;" },
        { reply: "a;\x1e\x1e" },
        { output: "after" },
        { mark: "E0" },
      ]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a reply that is cut short is dropped", () => {
  expect(events("\x1esecretR9;abc\x1esecretB2;\x1esecretR1;n")).toEqual([
    { mark: "B2" },
    { reply: "n" },
  ]);
});
