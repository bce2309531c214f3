import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test("a fixed sample of the manual replays with no failure and no wrong value", {
  timeout: 900_000,
}, () => {
  const args = [
    "scripts/manual/main.mjs",
    "--every",
    "25",
    "Macaulay2Doc",
    "Saturation",
    "LocalRings",
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect(stderr).toBe("");
  expect(status).toBe(0);
  const [, transcripts, , , , values] = /^\| (Macaulay2Doc.*)/m
    .exec(stdout)[1]
    .split("|")
    .map(Number);
  expect(transcripts).toBeGreaterThan(40);
  expect(values).toBeGreaterThan(150);
});
