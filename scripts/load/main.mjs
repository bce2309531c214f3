// The program behind scripts/check-load. It fails unless the server comes out as it went in.
// It needs Linux, and about 8 GB for 50 sessions.
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { loadavg } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { connect } from "m2js";
import { exhaustMemory, killClients, sendBadFrames } from "./faults.mjs";
import { descendants, isRunning, until } from "./processes.mjs";

const TIME_FOR_A_ROUND = 600_000;
const WARM = 2;
const MIB = 2 ** 20;
/** Code that V8 compiles on the way stays, so the heap cannot come back to the byte. */
const MEMORY_SLACK = 4 * MIB;

const text = (value) => ({ type: "string", default: value });
const { values } = parseArgs({
  options: { sessions: text("50"), rounds: text("1"), seed: text("1") },
});
const [count, rounds, seed] = ["sessions", "rounds", "seed"].map((name) => {
  assert.match(values[name], /^[1-9]\d*$/, `--${name} must be a whole number above 0`);
  return Number(values[name]);
});
setTimeout(() => assert.fail("Not done in time"), rounds * TIME_FOR_A_ROUND).unref();

let state = seed;
/** A whole number below `limit`, from the Park-Miller generator. */
function random(limit) {
  state = (state * 48271) % (2 ** 31 - 1);
  return state % limit;
}

const quantile = (times, q) => times.toSorted((a, b) => a - b)[Math.floor(q * (times.length - 1))];
const ms = (time) => `${time.toFixed(1)} ms`;
const mib = (bytes) => `${(bytes / MIB).toFixed(1)} MiB`;

const server = fork(new URL("server.mjs", import.meta.url), [count + 100, WARM], {
  execArgv: ["--expose-gc"],
});
const [target] = await once(server, "message");
async function status() {
  server.send("status");
  return (await once(server, "message"))[0];
}
const atRest = () =>
  until("the server to be at rest", async () => {
    const { sessions, warm } = await status();
    return sessions === 0 && warm === WARM;
  });
const seen = new Set();
const census = setInterval(() => {
  for (const one of descendants(server.pid)) seen.add(one);
}, 500);

async function timeToAnswer(options) {
  const start = performance.now();
  const session = await connect(options);
  assert.equal(await session.evaluate("1 + 1"), 2n);
  const time = performance.now() - start;
  await session.close();
  return time;
}

async function compareConnecting() {
  const [local, warm] = [[], []];
  for (let i = 0; i < 9; i++) {
    warm.push(await timeToAnswer(target));
    await atRest();
    // The replacement must have booted, or it would slow the local start.
    await sleep(1500);
    local.push(await timeToAnswer({ url: "local:" }));
  }
  const [near, far] = [quantile(local, 0.5), quantile(warm, 0.5)];
  console.log(
    `To the first answer: local ${ms(near)}, warm server ${ms(far)}, ratio ${(far / near).toFixed(2)}`,
  );
}

/** Asks for answers that belong to this session alone, and checks each against JavaScript's. */
async function work(session, id, going) {
  const times = [];
  await session.m2(`mine = ${id}; R = QQ[x, y]`);
  for (let n = 1n; going(times.length); n = (n % 40n) + 1n) {
    const start = performance.now();
    const answer = await session.evaluate`{mine^${n}, degree ideal(x^${n} - mine, y^2 - x)}`;
    times.push(performance.now() - start);
    assert.deepEqual([...answer], [BigInt(id) ** n, 2n * n]);
  }
  return times;
}

async function phase(name, sessions, going) {
  const start = performance.now();
  const times = (
    await Promise.all(sessions.map((session, i) => work(session, i + 2, going)))
  ).flat();
  const rate = Math.round((1000 * times.length) / (performance.now() - start));
  console.log(
    `${name}: ${times.length} answers, all right; ${rate} a second; median ${ms(quantile(times, 0.5))}, 99th percentile ${ms(quantile(times, 0.99))}`,
  );
}

async function loadAndFaults() {
  const start = performance.now();
  const sessions = await Promise.all(Array.from({ length: count }, () => connect(target)));
  console.log(`${count} sessions started at once in ${ms(performance.now() - start)}`);
  assert.equal((await status()).sessions, count);
  await phase("All sessions", sessions, (done) => done < 100);
  console.log(`Server under load: ${mib((await status()).rss)} resident`);

  // Only some keep asking, or on a small machine the faults would wait minutes for the CPU.
  let faulting = true;
  const bystanders = phase("During the faults", sessions.slice(0, 4), () => faulting);
  for (const fault of [killClients, sendBadFrames, exhaustMemory]) {
    console.log(await Promise.race([fault(target, random), bystanders]));
  }
  faulting = false;
  await bystanders;
  await until(
    "the faulty clients' sessions to end",
    async () => (await status()).sessions === count,
  );
  await phase("All sessions, afterwards", sessions, (done) => done < 20);
  await Promise.all(sessions.map((session) => session.close()));
}

/** V8 gives memory back only at a collection that follows some seconds of calm. */
async function settledStatus() {
  await status();
  await sleep(10_000);
  return status();
}

console.log(`Load average at the start: ${loadavg()[0].toFixed(1)}`);
await compareConnecting();
const before = await settledStatus();
const m2Processes = () => [...seen].filter((one) => isRunning(one, "M2-binary"));
const describe = ({ live, heapTotal, rss, files }) =>
  `heap and buffers ${mib(live)}, reserved by V8 ${mib(heapTotal)}, resident ${mib(rss)}, ${files} open files`;
console.log(`Before: ${describe(before)}`);
for (let round = 1; round <= rounds; round++) {
  await loadAndFaults();
  await atRest();
  await until("only the warm M2 processes to be left", () => m2Processes().length === WARM);
  const after = await settledStatus();
  console.log(`Sessions ended: ${JSON.stringify(after.reasons)}`);
  console.log(`After round ${round}: ${describe(after)}`);
  assert(after.live < before.live + MEMORY_SLACK, "the server's memory has grown");
  assert.equal(after.files, before.files, "the server has leaked files or sockets");
}

clearInterval(census);
server.disconnect();
assert.deepEqual(await once(server, "exit"), [0, null]);
await until("every process to be gone", () => ![...seen].some((one) => isRunning(one)));
console.log(`Processes: ${seen.size} seen, none left`);
