import { defineOperation } from "@m2js/client";
import { expect, test } from "vitest";
import { CallProgress } from "../src/process/call-progress.js";
import { failure, sharedSession } from "./live-session.js";

const s = sharedSession();

const traced = defineOperation({
  name: "traced",
  code: `(I, fails) -> (
    reportProgress("start", {"primes" => 3});
    n := traceProgress("basis", () -> (G := gb ideal I_*; if fails then error "no"; numgens source gens G));
    print "done";
    n)`,
});

async function watched(fails) {
  const I = await s.ideal("x^2 + y z - 1", "y^2 + x z - 2", "z^2 + x y z - 3");
  const seen = { reports: [], output: "" };
  const view = s.withOptions({
    onProgress: (progress) => seen.reports.push(progress),
    onOutput: (text) => (seen.output += text),
  });
  const [outcome] = await Promise.allSettled([traced.on(view)(I, fails)]);
  return { ...seen, outcome };
}

test("an operation's reports and the engine's trace reach onProgress, and not onOutput", async () => {
  const { reports, output, outcome } = await watched(false);
  expect(outcome).toEqual({ status: "fulfilled", value: 6n });
  expect(output).toBe("done\n");
  expect(reports[0]).toEqual({ stage: "start", primes: 3 });
  expect([...new Set(reports.flatMap(({ degree }) => degree ?? []))]).toEqual([2, 3, 4, 5, 6]);
  expect(reports.at(-1)).toMatchObject({ stage: "basis", size: 6 });
});

test("an error in traced work keeps its message, and the trace ends with it", async () => {
  expect((await watched(true)).outcome.reason.m2Message).toBe("no");
  expect(await s.run("gbTrace")).toMatchObject({ output: "", pretty: "0" });
});

test("a listener that throws stops the call", async () => {
  const onProgress = () => {
    throw new Error("enough");
  };
  const slow = defineOperation({
    name: "slow",
    code: '() -> while true do (reportProgress("loop", {}); sleep 1)',
  });
  expect((await failure(slow.on(s.withOptions({ onProgress }))())).message).toBe("enough");
});

test("a trace that comes in pieces gives the same figures", () => {
  const trace =
    "\n   -- [gb]{2}(2)mm{3}(14)mo\n   -- om{4}(3)number of (nonminimal) gb elements = 4\n";
  for (let cut = 0; cut <= trace.indexOf("{4}"); cut++) {
    const reports = [];
    const progress = new CallProgress((report) => reports.push(report));
    progress.trace(trace.slice(0, cut));
    progress.trace(trace.slice(cut));
    expect(reports.at(-1)).toEqual({ stage: "", degree: 4, size: 4, pairsLeft: 3 });
  }
});
