import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { controlledClock, HOUR, MINUTE } from "../../../test/support/clock.js";
import { begin, failure, ownSession, sharedSession, texts } from "./live-session.js";

const s = sharedSession();

const HARD_FACTORING = "factor((2^521 - 1) * (2^607 - 1))";

test("1,000 calls made without awaiting each get their own answer, in order", async () => {
  await s.m2("count = 0");
  const order = [];
  const calls = Array.from({ length: 1000 }, (_, i) =>
    s
      .evaluate(`count = count + 1; if ${i % 7} == 3 then error "no ${i}" else {${i}, count}`)
      .finally(() => order.push(i)),
  );
  const outcomes = (await Promise.allSettled(calls)).map(
    (outcome) => outcome.value ?? outcome.reason.m2Message,
  );
  expect(outcomes).toEqual(
    calls.map((_, i) => (i % 7 === 3 ? `no ${i}` : [BigInt(i), BigInt(i + 1)])),
  );
  expect(order).toEqual(calls.map((_, i) => i));
});

describe("interrupts", () => {
  const endless = [
    "while true do 1",
    "while true do print 1",
    "while true do try 1/0",
    "S = QQ[v_1..v_9]; gb ideal apply(8, i -> random(3, S))",
    'run "sleep 1000"',
  ];

  test.each(endless)("a timeout stops %s, and keeps the variables", async (code) => {
    await s.m2("kept = 17");
    expect(await failure(s.withOptions({ timeout: 300 }).m2(code))).toMatchObject({
      code: "timeout",
      message: "The call timed out after 300 ms.",
    });
    expect(await s.m2("kept")).toBe("17");
  });

  test.each(endless)("an abort stops %s, with the signal's reason", async (code) => {
    await s.m2("kept = 18");
    const controller = new AbortController();
    const { done } = await begin(s, code, { signal: controller.signal });
    await sleep(200);
    controller.abort("enough");
    expect(await failure(done)).toBe("enough");
    expect(await s.m2("kept")).toBe("18");
  });

  test("aborting a queued call leaves the running one alone, and it never runs", async () => {
    const { done } = await begin(s, "ran = false; sleep 1; 5");
    const controller = new AbortController();
    const queued = s.withOptions({ signal: controller.signal }).m2("ran = true");
    controller.abort();
    expect(await Promise.race([failure(queued), done])).toBe(controller.signal.reason);
    expect(await done).toBe("5");
    expect(await failure(s.withOptions({ signal: controller.signal }).m2("ran = true"))).toBe(
      controller.signal.reason,
    );
    expect(await s.m2("ran")).toBe("false");
  });

  test("a timeout does not count the wait for earlier calls", async () => {
    const clock = controlledClock();
    const controller = new AbortController();
    const { done } = await begin(s, "while true do 1", { signal: controller.signal });
    const queued = s.withOptions({ timeout: MINUTE }).m2("1");
    await clock.advance(HOUR);
    clock.release();
    controller.abort("enough");
    expect(await failure(done)).toBe("enough");
    expect(await queued).toBe("1");
  });

  test("one that arrives just as a call ends never hits the next", async () => {
    const seen = new Set();
    for (let round = 0; round < 60; round++) {
      const controller = new AbortController();
      const onOutput = () => controller.abort("late");
      // The interrupt is sent about 10 ms after the output: these calls end on either side of it.
      const code = `print 0; nanosleep ${(round % 30) * 700_000}; 1`;
      const first = s.withOptions({ signal: controller.signal, onOutput }).m2(code);
      const second = s.evaluate(`nanosleep 5000000; sum(2000, i -> i) + ${round}`);
      seen.add(await first.catch(String));
      expect(await second).toBe(1999000n + BigInt(round));
    }
    expect([...seen]).toEqual(["late"]);
  });

  test("one during a long request does not make M2 run the text in it", async () => {
    await s.m2("ran = false");
    const text = "; ran = true; ".repeat(500_000);
    expect((await failure(s.withOptions({ timeout: 1 }).m2`while true do ${text}`)).code).toBe(
      "timeout",
    );
    expect(await s.m2("ran")).toBe("false");
  });

  test("a factor that ignores them is killed, and the error says that the state is gone", async () => {
    const own = ownSession();
    const [error, next] = await Promise.all([
      failure(own.withOptions({ timeout: 1000 }).m2(HARD_FACTORING)),
      failure(own.m2("1")),
    ]);
    expect(error).toMatchObject({
      code: "timeout",
      message: expect.stringMatching(/killed.*state is gone/),
    });
    expect(next.code).toBe("session-lost");
  });
});

describe("a lost M2", () => {
  test.each([
    ["exit 0", /exited with status 0/],
    ["exit 3", /exited with status 3/],
    ["restart", /exited with status 0/],
    ["kill processID(); sleep 100", /killed by SIG|exited/],
    [
      'run("kill -SEGV " | toString processID()); sleep 100',
      /killed by SIG|exited with status [1-9]/,
    ],
  ])("after %s rejects what is pending, and all until a restart", async (code, message) => {
    const own = ownSession();
    const errors = await Promise.all([own.m2(code), own.m2("1")].map(failure));
    errors.push(await failure(own.m2("2")));
    for (const error of errors)
      expect(error).toMatchObject({
        code: "session-lost",
        message: expect.stringMatching(message),
      });
    await own.restart();
    expect(await own.m2("3")).toBe("3");
  });

  test("that was killed leaves values that work and Refs that say why not", async () => {
    const own = ownSession();
    await own.ring(["x", "y"]);
    const [ideal, ref] = [await own.ideal("x^2", "x y + y^2"), await own.ideal.ref("x")];
    const pid = Number(await own.evaluate("processID()"));
    const { done } = await begin(own, "while true do 1");
    process.kill(pid, "SIGKILL");
    expect((await failure(done)).message).toContain("SIGKILL");
    await own.restart();
    expect(texts(await own.gb(ideal))).toEqual(["x*y + y^2", "x^2", "y^3"]);
    expect(texts(await own.gb("2 x"))).toEqual(["x"]);
    expect((await failure(own.gb(ref))).message).toMatch(/ended or been restarted/);
    await ref.release();
    expect(await own.m2("1")).toBe("1");
  });

  test("restart and close reject the calls that they cut off", async () => {
    const own = ownSession();
    for (const end of [() => own.restart(), () => own.close()]) {
      const { done } = await begin(own, "while true do 1");
      const errors = Promise.all([done, own.m2("1")].map(failure));
      await end();
      expect((await errors).map((error) => error.code)).toEqual(["session-lost", "session-lost"]);
    }
    expect((await failure(own.m2("1"))).message).toContain("closed");
  });
});

test.each([
  "write = reply = begin = mark = held = secret = node = items = build = running = call = 0",
  "m2jsReply = m2jsBegin = m2jsCall = m2jsEvaluate = 0",
  "R = I = f = x = xs = n = s = data = 0",
  '<< "no newline"',
  '<< ("two" || "rows")',
  "read()",
  'read "name? "',
  "while true do read stdio",
  "get stdio",
  'run "cat"',
  'get "!cat"',
  "commandInterpreter()",
  'debuggingMode = true; error "x"',
  "topLevelMode = WebApp",
  "stopIfError = true",
  "setEcho stdio",
  "printWidth = 10; printingPrecision = 2; lineNumber = 1",
  "clearAll",
  "end",
])("%s does not break the session", async (code) => {
  await s.m2(code).catch((error) => expect(error.code).toBe("evaluation"));
  expect((await failure(s.m2('error "next"'))).m2Message).toBe("next");
  await s.ring(["p", "q"]);
  expect(texts(await s.gb("p^2 - 1/3", "q"))).toEqual(["q", "3*p^2 - 1"]);
  expect(await s.evaluate`{${0.1}, "a"}`).toEqual([0.1, "a"]);
  await s.m2("clearEcho stdio; printWidth = 0");
});

describe("memory stays flat", () => {
  async function growth(work) {
    const own = ownSession();
    const pid = await own.evaluate("processID()");
    const measure = async () => {
      await own.m2("collectGarbage()");
      for (let pass = 0; pass < 3; pass++) await sleep(20).then(() => gc());
      const m2 =
        1024 * Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]);
      return { m2, node: process.memoryUsage().heapUsed };
    };
    // M2's heap has room to spare at first, which would hide a leak.
    await work(own);
    const before = await measure();
    await work(own);
    const after = await measure();
    expect(await own.ls({ all: true })).toEqual(["m2jsArguments"]);
    return { m2: (after.m2 - before.m2) / 2 ** 20, node: (after.node - before.node) / 2 ** 20 };
  }

  test("over 100,000 calls", { timeout: 600_000 }, async () => {
    const { m2, node } = await growth(async (own) => {
      for (let i = 0; i < 50_000; i++)
        await Promise.all([own.evaluate(`${i} + 1`), own.evaluate`#${[i]}`]);
    });
    expect(m2).toBeLessThan(8);
    expect(node).toBeLessThan(2);
  });

  test("over 10,000 Refs made and released", { timeout: 600_000 }, async () => {
    const { m2, node } = await growth(async (own) => {
      for (let i = 0; i < 10_000; i++) await (await own.evaluate.ref("2^80000 + 1")).release();
    });
    expect(m2).toBeLessThan(8);
    expect(node).toBeLessThan(2);
  });
});

test("the message of a crash keeps its cause, which M2 prints before a long stack", async () => {
  const crash = `private = name -> value Core#"private dictionary"#name;
    strlenOfNothing = () -> (private "ffiCall")((private "ffiPrepCif")(private "ffiVoidType", {private "ffiPointerType"}),
      (private "dlsym") "strlen", 0, {(private "ffiPointerAddress")(private "nullPointer")});
    deep = n -> if n == 0 then strlenOfNothing() else 1 + deep(n - 1);
    deep 20`;
  const error = await failure(ownSession().evaluate(crash));
  expect(error).toMatchObject({
    code: "session-lost",
    message: expect.stringContaining("SIGSEGV"),
  });
});
