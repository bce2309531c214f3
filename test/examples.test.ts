// Runs the programs in examples/ as a reader would: with plain Node, against the build.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";

async function linesOf(example: string): Promise<string[]> {
  const { stdout } = await promisify(execFile)(process.execPath, [`examples/${example}`], {
    timeout: 110_000,
  });
  return stdout.trimEnd().split("\n");
}

test("Lagrange multipliers find the extremes of x²y, at (±√2, ±1)", async () => {
  expect(await linesOf("lagrange.mjs")).toEqual([
    "6 critical points",
    "maximum 2.000000 at (-1.414214, 1.000000) and (1.414214, 1.000000)",
    "minimum -2.000000 at (-1.414214, -1.000000) and (1.414214, -1.000000)",
  ]);
});

test("random conics meet in two real points on average", async () => {
  const figures = (await linesOf("monte-carlo.mjs")).map((line) => Number(line.split(": ")[1]));
  const [none, two, four, mean] = figures;
  expect(none + two + four).toBe(200);
  expect(Math.min(none, two, four)).toBeGreaterThan(10);
  expect(mean).toBe((2 * two + 4 * four) / 200);
  // The standard error is under 0.1.
  expect(Math.abs(mean - 2)).toBeLessThan(0.3);
});

test("the HTTP service solves, explains bad requests and stops cleanly", async () => {
  const service = spawn(process.execPath, ["examples/http-service.mjs"], {
    env: { ...process.env, PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void service.kill("SIGKILL"));
  const exit = once(service, "exit");
  const { value: url } = await createInterface(service.stdout)[Symbol.asyncIterator]().next();
  const post = async (body: string, path = "/solve") => {
    const response = await fetch(url + path, { method: "POST", body });
    return [response.status, await response.json()];
  };
  const refusal = (status: number, reason: RegExp) => [
    status,
    { error: expect.stringMatching(reason) },
  ];

  expect(await post("x^2 + (")).toEqual(refusal(400, /column/));
  expect(await post("x y = 1")).toEqual(refusal(422, /dimension/));
  expect(await post("x".repeat(10_001))).toEqual(refusal(413, /10000/));
  expect(await post("x", "/")).toEqual(refusal(404, /\/solve/));
  expect(await post("x^2 + y^2 = 1; y = x^2 - 1")).toEqual([
    200,
    [
      { point: { x: -1, y: 0 }, multiplicity: 1 },
      { point: { x: 0, y: -1 }, multiplicity: 2 },
      { point: { x: 1, y: 0 }, multiplicity: 1 },
    ],
  ]);
  const numbers = [1, 2, 3, 4, 5];
  expect(await Promise.all(numbers.map((n) => post(`x^3 = ${n ** 3}`)))).toEqual(
    numbers.map((x) => [200, [{ point: { x }, multiplicity: 1 }]]),
  );

  service.kill();
  expect(await exit).toEqual([0, null]);
});
