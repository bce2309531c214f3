import { Pool } from "@m2js/client";
import { localSpawn } from "@m2js/local-spawn";
import { afterAll, beforeAll, expect, test } from "vitest";
import { failure } from "./live-session.js";

let pool: Pool;
let setups = 0;

beforeAll(async () => {
  const setup = (session) => session.m2`offset = ${100}; serial = ${++setups}`;
  pool = await Pool.open(localSpawn(), { size: 2, setup });
});
afterAll(() => pool.close());

const range = (n) => Array.from({ length: n }, (_, i) => i);

test("results keep the items' order, over all sessions, with progress", async () => {
  const progress = [];
  const results = await pool.map(
    range(20),
    (s, i) => s.evaluate`nanosleep ${(i % 3) * 5e6}; {offset + ${i}, serial}`,
    { onProgress: (report) => progress.push(report) },
  );
  expect(results.map(([value]) => Number(value))).toEqual(range(20).map((i) => 100 + i));
  expect(new Set(results.map(([, number]) => number)).size).toBe(2);
  expect(progress).toEqual(range(20).map((i) => ({ done: i + 1, failed: 0, total: 20 })));
  expect(await pool.map([], () => 1)).toEqual([]);
});

test("an endless iterable is read only as sessions come free, and closed at the first failure", async () => {
  let [taken, finished, ahead, closed] = [0, 0, 0, false];
  function* naturals() {
    try {
      for (;;) yield taken++;
    } finally {
      closed = true;
    }
  }
  const error = await failure(
    pool.map(naturals(), async (s, i) => {
      ahead = Math.max(ahead, taken - finished);
      await s.m2`if ${i} == 30 then error "thirty"`;
      finished++;
    }),
  );
  expect([error.m2Message, ahead]).toEqual(["thirty", 2]);
  await expect.poll(() => closed).toBe(true);
});

test("settle gives every outcome, and a timeout is for each item", async () => {
  const codes = ["1", "while true do 1", 'error "no"', "4"];
  const outcomes = await pool.map(codes, (s, code) => s.m2(code), { settle: true, timeout: 3000 });
  expect(outcomes.map((outcome) => outcome.value ?? outcome.reason.code)).toEqual([
    "1",
    "timeout",
    "evaluation",
    "4",
  ]);
});

test("a signal stops the running items, and the pool goes on", async () => {
  const controller = new AbortController();
  const work = (s) =>
    s.withOptions({ onOutput: () => controller.abort("stop") }).m2("print 1; while true do 1");
  expect(await failure(pool.map(range(9), work, { signal: controller.signal, settle: true }))).toBe(
    "stop",
  );
  expect(await pool.map(range(4), (s) => s.m2("offset"))).toEqual(["100", "100", "100", "100"]);
});

test("a dead session is replaced and set up, and its item is tried a bounded number of times", async () => {
  const tries = [0, 0, 0];
  const work = (s, deaths, i) => s.m2(tries[i]++ < deaths ? "exit 1" : "offset");
  const outcomes = await pool.map([0, 1, 99], work, { settle: true, retries: 1 });
  expect(outcomes.map((outcome) => outcome.value ?? outcome.reason.code)).toEqual([
    "100",
    "100",
    "session-lost",
  ]);
  expect(tries).toEqual([1, 2, 2]);
});

test("an item's random numbers depend only on the seed and its index", async () => {
  const draw = (seed, n) =>
    pool.map(range(n), (s) => s.m2("{random(10^9), random(ZZ^1, ZZ^6), random 1.}"), { seed });
  const [first, again, other] = await Promise.all([draw(1, 8), draw(1, 5), draw(2, 8)]);
  expect(again).toEqual(first.slice(0, 5));
  expect(new Set([...first, ...other]).size).toBe(16);
});

test("bad options, a failed set-up and a closed pool give clear errors", async () => {
  expect((await failure(Pool.open(localSpawn(), { size: 0 }))).message).toContain("1 or more");
  expect((await failure(pool.map(5, () => 1))).message).toContain("an iterable");
  const setup = (session) => session.m2('error "no set-up"');
  expect((await failure(Pool.open(localSpawn(), { size: 1, setup }))).m2Message).toBe("no set-up");
  const running = failure(pool.map(range(3), (s) => s.m2("while true do 1")));
  await pool.close();
  expect((await running).message).toContain("pool is closed");
});

test("an item that times out is stopped even if it has a signal of its own", async () => {
  await using single = await Pool.open(localSpawn(), { size: 1 });
  const { signal } = new AbortController();
  const endless = single.map([1], (s) => s.withOptions({ signal }).m2("while true do 1"), {
    timeout: 200,
  });
  await expect(endless).rejects.toMatchObject({ code: "timeout" });
  expect(await single.map([1], (s) => s.withOptions({ signal }).m2("3"))).toEqual(["3"]);
});
