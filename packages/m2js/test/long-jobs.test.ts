import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createPool, type Pool } from "m2js";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "m2js-checkpoints-"));
let files = 0;
const newFile = () => join(folder, `${files++}.jsonl`);

let pool: Pool;
beforeAll(async () => {
  pool = await createPool({ size: 2 });
});
afterAll(async () => {
  await pool.close();
  rmSync(folder, { recursive: true });
});

const ITEMS = [1, 2, 3, 4, 5, 6];
const draw = (s, n) => s.evaluate`{${n}, random 10^30, 1/3}`;

describe("stream", () => {
  test("yields results as they finish", async () => {
    let release = () => {};
    const gate = new Promise<void>((resolve) => (release = resolve));
    const seen = [];
    for await (const result of pool.stream([5, 7], async (s, n) => {
      if (n === 5) await gate;
      return s.evaluate`${n}^2`;
    })) {
      seen.push(result);
      release();
    }
    expect(seen).toEqual([
      { index: 1, value: 49n },
      { index: 0, value: 25n },
    ]);
  });

  test("draws no further ahead of its reader than the pool is large, and stops when left", async () => {
    let [drawn, taken, isClosed] = [0, 0, false];
    function* endless() {
      try {
        for (;;) yield drawn++;
      } finally {
        isClosed = true;
      }
    }
    for await (const _ of pool.stream(endless(), (_s, n) => n)) {
      await pool.map([0], (s) => s.evaluate("1"));
      expect(drawn - ++taken).toBeLessThanOrEqual(pool.size);
      if (taken === 20) break;
    }
    await expect.poll(() => isClosed).toBe(true);
  });

  test("gives what had finished before it throws, or with settle every outcome", async () => {
    const work = (s, n) => s.evaluate`6 / ${n}`;
    const seen = [];
    const reading = (async () => {
      for await (const { index } of pool.stream([1, 2, 3, 0], work)) seen.push(index);
    })();
    await expect(reading).rejects.toThrow("division by zero");
    expect(seen.length).toBeGreaterThanOrEqual(2);
    const statuses = [];
    for await (const { index, status } of pool.stream([0, 1], work, { settle: true }))
      statuses[index] = status;
    expect(statuses).toEqual(["rejected", "fulfilled"]);
  });
});

test("a map that rejects keeps what had finished", async () => {
  const controller = new AbortController();
  const onProgress = ({ done }) => done === 3 && controller.abort();
  const mapping = pool.map(ITEMS, (s, n) => s.evaluate`${n}^2`, {
    signal: controller.signal,
    onProgress,
  });
  const error = await mapping.catch((reason) => reason);
  expect(error).toBe(controller.signal.reason);
  expect(error.finished).toBe(mapping.finished);
  expect(error.finished.length).toBeGreaterThanOrEqual(3);
  for (const { index, value } of error.finished) expect(value).toBe(BigInt(ITEMS[index] ** 2));
});

describe("a checkpoint", () => {
  test("lets a killed run go on, with the results of an unbroken one", async () => {
    const checkpoint = newFile();
    const options = { seed: 7, checkpoint, job: "draws" };
    const source = `
      import { createPool } from "m2js";
      const pool = await createPool({ size: 1 });
      await pool.map(${JSON.stringify(ITEMS)}, (s, n) => {
        if (n === 4) process.kill(process.pid, "SIGKILL");
        return s.evaluate\`{\${n}, random 10^30, 1/3}\`;
      }, ${JSON.stringify(options)});`;
    const child = spawn(process.execPath, ["--input-type=module", "-e", source], {
      stdio: "inherit",
    });
    expect(await once(child, "exit")).toEqual([null, "SIGKILL"]);
    appendFileSync(checkpoint, '{"index":3,"item":"é');

    const ran = [];
    const resumed = await pool.map(ITEMS, (s, n) => ran.push(n) && draw(s, n), options);
    expect(ran.sort()).toEqual([4, 5, 6]);
    expect(resumed).toEqual(await pool.map(ITEMS, draw, { seed: 7 }));
    const streamed = [];
    for await (const { index, value } of pool.stream(ITEMS, () => expect.unreachable(), options))
      streamed[index] = value;
    expect(streamed).toEqual(resumed);
  });

  test("survives being cut at any byte", async () => {
    const checkpoint = newFile();
    const work = (_s, n) => (n === 2 ? undefined : `é${n}`);
    await pool.map([1, 2], work, { checkpoint });
    const whole = readFileSync(checkpoint);
    for (let length = 0; length <= whole.length; length += 3) {
      writeFileSync(checkpoint, whole.subarray(0, length));
      expect(await pool.map([1, 2], work, { checkpoint })).toEqual(["é1", undefined]);
      expect(readFileSync(checkpoint).length).toBe(whole.length);
    }
  });

  test("from a different job is refused, and left as it is", async () => {
    const checkpoint = newFile();
    await pool.map([1, 2], draw, { seed: 1, checkpoint });
    const before = readFileSync(checkpoint, "utf8");
    const refusal = (items, work, seed) =>
      pool.map(items, work, { seed, checkpoint }).catch((error) => error.message);
    expect(await refusal([1, 2], draw, 2)).toContain("with the seed 1");
    expect(await refusal([1, 3], draw, 1)).toContain("with other items");
    expect(await refusal([1, 3].values(), draw, 1)).toContain("another item at index 1");
    expect(await refusal([1].values(), draw, 1)).toContain("more items");
    const edited = await refusal([1, 2], () => 0, 1);
    expect(readFileSync(checkpoint, "utf8")).toBe(before);
    const [, job] = /pass \{ job: "(\w+)" \}/.exec(edited);
    expect((await pool.map([1, 2], () => 0, { seed: 1, checkpoint, job }))[1][0]).toBe(2n);
  });

  test.each([
    ["my notes", "some other kind of file"],
    ["a,b\n1,2\n", "some other kind of file"],
    ['{"m2jsCheckpoint":2}\n', "a later m2js"],
    ['{"m2jsCheckpoint":1,"job":"j","seed":null}\nnonsense\n', "damaged in line 2"],
  ])("is not written over %j", async (text, message) => {
    const checkpoint = newFile();
    writeFileSync(checkpoint, text);
    await expect(pool.map([1], draw, { checkpoint, job: "j" })).rejects.toThrow(message);
    expect(readFileSync(checkpoint, "utf8")).toBe(text);
  });

  test("says which result cannot be stored", async () => {
    const mapping = pool.map([1], (s) => s.evaluate.ref("1"), { checkpoint: newFile() });
    await expect(mapping).rejects.toThrow("The result for item 0 cannot go in a checkpoint");
  });
});

test("solutions from a checkpoint have their closed forms", async () => {
  const options = { checkpoint: newFile() };
  let runs = 0;
  const work = async (s, n) => {
    runs++;
    return { found: await s.solve(`x^2 = ${n}`) };
  };
  const [fresh] = await pool.map([2], work, options);
  const [stored] = await pool.map([2], work, options);
  expect(runs).toBe(1);
  expect(stored.found.map(({ exact }) => String(exact.x.formula))).toEqual(["-sqrt(2)", "sqrt(2)"]);
  expect(stored).toEqual(fresh);
});
