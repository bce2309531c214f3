import { type Counts, sampleFiber } from "@m2js/stats";
import { expect, test } from "vitest";
import { chiSquareTail } from "../src/model/chi-square.js";
import { NO_THREE_WAY } from "./data.js";
import { enumerateFiber, flat } from "./enumeration.js";
import { testSession } from "./session.js";

const s = testSession();

test.each([
  ["[[2,1,0],[0,1,2],[1,0,1]]", {}],
  ["[[[1,0],[0,1]],[[0,1],[1,0]]]", {}],
  ["[[[2,0],[1,1],[0,2]],[[0,2],[1,1],[2,0]]]", { margins: NO_THREE_WAY }],
  ["[[0,3,0],[0,0,3],[3,0,0]]", { structuralZeros: [0, 1, 2].map((k) => [k, k]) }],
])(
  "draws the whole fibre of %s, nearly independently and as often as it should",
  async (json, model) => {
    const table: Counts = JSON.parse(json);
    const samples = 10_000;
    const drawn = (await sampleFiber(s, table, { ...model, samples, seed: 1 })).map((t) =>
      String(flat(t)),
    );
    const fiber = enumerateFiber(table, model);
    expect(new Set(drawn)).toEqual(new Set(fiber.map(({ cells }) => String(cells))));
    const pearson = fiber.reduce((sum, { cells, probability }) => {
      const count = drawn.filter((other) => other === String(cells)).length;
      return sum + (count - samples * probability) ** 2 / (samples * probability);
    }, 0);
    expect(chiSquareTail(pearson, fiber.length - 1)).toBeGreaterThan(0.001);
  },
);

test("is seeded, and takes its own thinning", async () => {
  const table = JSON.parse("[[3,1],[1,3]]");
  const options = { samples: 200, thinning: 1, seed: 5 };
  const tables = await sampleFiber(s, table, options);
  expect(await sampleFiber(s, table, options)).toEqual(tables);
  const corners = tables.map((drawn) => flat(drawn)[0]);
  const jumps = corners.slice(1).map((corner, at) => Math.abs(corner - corners[at]));
  expect(Math.max(...jumps)).toBeLessThanOrEqual(2);
});

test("a table alone in its fibre comes back as it is", async () => {
  const table = JSON.parse("[[3,1],[0,0]]");
  expect(await sampleFiber(s, table, { samples: 2 })).toEqual([table, table]);
});

test("can be aborted, and refuses more tables than fit in memory", async () => {
  const table = JSON.parse("[[3,1],[1,3]]");
  const endless = { thinning: 1e15, signal: AbortSignal.timeout(200) };
  await expect(sampleFiber(s, table, endless)).rejects.toMatchObject({ name: "TimeoutError" });
  await expect(sampleFiber(s, table, { samples: 1e9 })).rejects.toMatchObject({ code: "limit" });
});
