// What one call must not leave to the next, and sizes that must not end the session.
import { constants } from "node:buffer";
import { perform } from "@m2js/algebra-types/internal";
import { defineOperation } from "@m2js/client";
import { expect, test } from "vitest";
import { failure, ownSession, sharedSession } from "./live-session.js";

const s = sharedSession();

test("the driver leaves no numbered output", async () => {
  expect(await s.m2("class o2")).toBe("Symbol");
});

test("an alarm ends with its call, whether that succeeds or fails", async () => {
  expect(await s.evaluate("alarm 1000; 5")).toBe(5n);
  expect(await s.evaluate("alarm 0")).toBe(0n);
  await failure(s.evaluate('alarm 1000; error "no"'));
  expect(await s.evaluate("alarm 0")).toBe(0n);
});

const ones = (count, separator) => Array(count).fill(1).join(separator);

test.each([
  ["items in one list", `#{${ones(200_000, ",")}}`],
  ["terms in one sum", ones(200_000, " + ")],
  ["factors in one product", ones(60_000, "*")],
  ["statements", `(${ones(60_000, ";")})`],
  ["levels of brackets", `${"(".repeat(90_000)}1${")".repeat(90_000)}`],
])("code with too many %s is refused, and the session goes on", async (what, code) => {
  expect(await failure(s.evaluate(code))).toMatchObject({
    code: "limit",
    message: expect.stringContaining(what),
  });
  expect(await s.evaluate("1")).toBe(1n);
});

test("long code that Macaulay2 can read is not refused", async () => {
  expect(await s.evaluate(`#"${ones(200_000, ",")}"`)).toBe(399_999n);
  expect(await s.evaluate(`#{${Array(2000).fill(`{${ones(50, "+")}}`)}}`)).toBe(2000n);
});

test("more output than a string holds is a limit error", async () => {
  const pieces = Math.ceil(constants.MAX_STRING_LENGTH / 2 ** 24) + 1;
  const code = `piece = concatenate(2^24 : "a"); for i to ${pieces} do stdio << piece << flush`;
  expect((await failure(s.run(code))).code).toBe("limit");
  expect(await s.evaluate("1")).toBe(1n);
});

test.each(["close", "restart"])(
  "%s() rejects and stops work that runs in JavaScript",
  async (end) => {
    const session = ownSession();
    let work: Promise<void>;
    const started = new Promise<void>((resolve) => {
      function* endless() {
        for (;;) yield resolve();
      }
      const operation = defineOperation({
        name: "endless",
        run: ({ signal }) => (work = perform(endless(), signal)),
      });
      failure(operation.on(session)());
    });
    await started;
    await session[end]();
    expect((await failure(work)).code).toBe("session-lost");
  },
);
