// What goes wrong during the load. Each fault checks its own outcome and gives a line to print.
import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { connect as connectTcp } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { connect } from "m2js";

const VICTIMS = 12;
const BAD_CONNECTIONS = 210;

/** Kills client programs with SIGKILL, each at a random moment. */
export async function killClients(target, random) {
  const kills = Array.from({ length: VICTIMS }, async (_, pastime) => {
    const delay = random(2000);
    const victim = fork(new URL("victim.mjs", import.meta.url));
    const exit = once(victim, "exit");
    victim.send({ target, pastime });
    await Promise.race([once(victim, "message"), exit]);
    await sleep(delay);
    victim.kill("SIGKILL");
    assert.deepEqual(await exit, [null, "SIGKILL"]);
  });
  await Promise.all(kills);
  return `${VICTIMS} clients killed`;
}

function frame(kind, payload, length = payload.length) {
  const header = Buffer.of(kind, 0, 0, 0, 0);
  header.writeUInt32BE(length, 1);
  return Buffer.concat([header, Buffer.from(payload)]);
}

/** Sends noise, oversized, malformed and half-sent frames, before and after a good handshake. */
export async function sendBadFrames({ url, token }, random) {
  const hello = frame(1, JSON.stringify({ type: "hello", version: 1, token }));
  const noise = () => Buffer.from(Array.from({ length: 1 + random(500) }, () => random(256)));
  const faults = [
    noise,
    () => frame(1, noise()),
    () => frame(1, "", 2 ** 31 + random(1000)),
    () => frame(2, noise()),
    () => hello.subarray(0, random(hello.length)),
  ];
  const lateFaults = [
    () => frame(1, noise()),
    () => frame(2, "", 2 ** 31),
    () => frame(2, "1 +", 999),
  ];

  const attempts = Array.from({ length: BAD_CONNECTIONS }, async (_, i) => {
    const socket = connectTcp(Number(new URL(url).port), "127.0.0.1");
    let answer = "";
    socket.on("data", (chunk) => {
      answer += chunk;
    });
    // Each of these costs an M2, so they are the fewer.
    const late = i % 14 === 0;
    if (late) {
      socket.write(hello);
      while (!answer.includes('"ready"')) await once(socket, "data");
      socket.end(lateFaults[i % lateFaults.length]());
    } else {
      socket.write(faults[i % faults.length]());
    }
    await once(socket, "close");
    if (!late) assert.match(answer, /"type":"end","error"/);
  });
  await Promise.all(attempts);
  return `${BAD_CONNECTIONS} connections with malformed or half-sent frames, all ended`;
}

/** Has one session take memory until its sandbox stops it. */
export async function exhaustMemory(target) {
  const session = await connect(target);
  const hog = session.m2(
    'kept = {}; while true do kept = append(kept, concatenate(50 : concatenate(1000000 : "x")))',
  );
  const error = await hog.then(assert.fail, (reason) => reason);
  assert.match(error.message, /memory/);
  await session.close();
  return `One session out of memory, told: ${error.code}: ${error.message.split("\n")[0]}`;
}
