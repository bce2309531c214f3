// Whole programs, run on the build: they must end by themselves and leave no M2 behind.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";

function isRunning(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

function start(source) {
  const child = spawn(process.execPath, ["--input-type=module", "-e", source], { detached: true });
  onTestFinished(() => void child.kill("SIGKILL"));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return { child, exit: once(child, "exit"), line: async () => (await lines.next()).value };
}

/** Prints the ids of a busy M2 and of a program that it started, and then does `next`. */
const busy = (next) => `
  import { connect } from "m2js";
  const s = await connect();
  const ids = await s.evaluate('{processID(), value get "!sleep 1000 >/dev/null 2>&1 & echo $!"}');
  const onOutput = () => { console.log(ids.join(" ")); setTimeout(async () => { ${next} }, 200); };
  s.withOptions({ onOutput }).m2("print 1; while true do 1").catch(() => {});`;

test.each([
  ["close()", "await s.close(); setInterval(() => {}, 1000);", undefined],
  ["process.exit", "process.exit(0);", undefined],
  ["an uncaught exception", "throw new Error();", undefined],
  ["Ctrl-C", "", "SIGINT"],
  ["SIGKILL", "", "SIGKILL"],
])("a busy M2 and its children are gone after %s", async (_, next, signal) => {
  const { child, line } = start(busy(next));
  const ids = (await line()).split(" ");
  expect(ids).toHaveLength(2);
  if (signal) {
    expect(ids.map(isRunning)).toEqual([true, true]);
    process.kill(-child.pid, signal);
  }
  await expect.poll(() => ids.map(isRunning), { timeout: 30_000 }).toEqual([false, false]);
});

test("an idle default session lets a script end, but a busy one holds it", async () => {
  const { exit, line } = start(`
    import { m2 } from "m2js";
    await m2("1");
    await new Promise((resolve) => setTimeout(resolve, 50));
    m2("sleep 1; processID()").then(console.log);`);
  const pid = await line();
  expect(pid).toMatch(/^\d+$/);
  expect(await exit).toEqual([0, null]);
  await expect.poll(() => isRunning(pid), { timeout: 30_000 }).toBe(false);
});

test("importing starts nothing, and local work loads neither ssh2 nor zod", async () => {
  const hook =
    "export function resolve(name, context, next) { if (/^(ssh2|zod)/.test(name)) throw new Error(name); return next(name, context); }";
  const { line } = start(`
    import { readFileSync } from "node:fs";
    import { register } from "node:module";
    register("data:text/javascript," + ${JSON.stringify(encodeURIComponent(hook))});
    const { m2 } = await import("m2js");
    const children = () => readFileSync(\`/proc/\${process.pid}/task/\${process.pid}/children\`, "utf8") !== "";
    console.log(children(), await m2("1 + 1"), children());`);
  expect(await line()).toBe("false 2 true");
});

test("a worker that is terminated leaves no M2, not even a zombie of this program", async () => {
  const inWorker = `
    import { parentPort } from "node:worker_threads";
    const { connect } = await import(ENTRY);
    const s = await connect();
    const stopped = await s.withOptions({ timeout: 100 }).m2("while true do 1").catch((error) => error.code);
    const lost = await s.m2("exit 3").catch((error) => error.message.split(".")[0]);
    await s.restart();
    parentPort.postMessage([await s.m2("processID()"), stopped, lost].join());
    await s.m2("while true do 1");`;
  const { line } = start(`
    import { once } from "node:events";
    import { readdirSync, readFileSync } from "node:fs";
    import { Worker } from "node:worker_threads";
    const source = ${JSON.stringify(inWorker)}.replace("ENTRY", JSON.stringify(import.meta.resolve("m2js")));
    const worker = new Worker(new URL("data:text/javascript," + encodeURIComponent(source)));
    const [report] = await once(worker, "message");
    await worker.terminate();
    const children = readdirSync("/proc/self/task").map((id) => readFileSync("/proc/self/task/" + id + "/children", "utf8"));
    console.log(report + "," + children.join(""));
    setInterval(() => {}, 1000);`);
  const [pid, ...rest] = (await line()).split(",");
  expect(rest).toEqual(["timeout", "Macaulay2 exited with status 3", ""]);
  await expect.poll(() => isRunning(pid), { timeout: 30_000 }).toBe(false);
});
