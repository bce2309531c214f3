import fc from "fast-check";
import { expect, test } from "vitest";
import { type Note, NoteFilter } from "../src/notes.js";

const line = (text: string): Buffer => Buffer.from(`\xfe${text}`, "latin1");

function split(stream: Buffer, cuts: number[]): { notes: Note[]; output: Buffer } {
  const filter = new NoteFilter("mark");
  const ends = [
    ...cuts.map((cut) => cut % (stream.length + 1)).sort((a, b) => a - b),
    stream.length,
  ];
  const items = ends.flatMap((end, i) => [...filter.split(stream.subarray(ends[i - 1] ?? 0, end))]);
  return {
    notes: items.filter((item): item is Note => !(item instanceof Uint8Array)),
    output: Buffer.concat([...items.filter((item) => item instanceof Uint8Array), filter.rest()]),
  };
}

test("separates notes from any other bytes, wherever the stream is cut", () => {
  const note = fc.record({ kind: fc.constantFrom("started", "message"), text: fc.string() });
  const nearMiss = fc.constantFrom("", "ma", "mark", "other exited 0\n").map(line);
  const part = fc.oneof(
    note,
    nearMiss,
    fc.uint8Array().map((bytes) => Buffer.from([0, ...bytes])),
  );
  fc.assert(
    fc.property(fc.array(part), fc.array(fc.nat()), (parts, cuts) => {
      const stream = parts.map((p) =>
        Buffer.isBuffer(p) ? p : line(`mark ${p.kind} ${p.text}\n`),
      );
      expect(split(Buffer.concat(stream), cuts)).toEqual({
        notes: parts.filter((p) => !Buffer.isBuffer(p)),
        output: Buffer.concat(parts.filter((p) => Buffer.isBuffer(p))),
      });
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("does not gather a note without end", () => {
  const { notes, output } = split(line(`mark message ${"x".repeat(100_000)}`), [10, 3000, 6000]);
  expect(notes).toHaveLength(1);
  expect(output.length).toBeGreaterThan(95_000);
});
