import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { Session } from "@m2js/client";
import { afterAll, beforeAll, expect, test } from "vitest";
import { pathWithMsolve } from "../../../scripts/benchmarks/peers.mjs";
import { commandOf, until } from "../../../test/support/processes.js";
import { processesOf } from "../../../test/support/ssh-probe.js";
import { type Sshd, startSshd } from "../../../test/support/sshd.js";
import { katsura } from "../../client/test/routes/systems.js";
import { sshRemote } from "../src/index.js";

let sshd: Sshd;
beforeAll(async () => {
  sshd = await startSshd();
});
afterAll(() => sshd.stop());

/** Puts the tests' msolve, unless the system has its own, where the remote account finds it. */
function withMsolve(): string {
  const PATH = pathWithMsolve();
  if (PATH === process.env.PATH) return "true";
  const copy = join(sshd.home("bash"), "msolve");
  writeFileSync(copy, readFileSync(join(PATH.split(delimiter)[0], "msolve")));
  chmodSync(copy, 0o755);
  return 'export PATH="$HOME:$PATH"';
}

test.each([
  ["modular", () => "export M2JS_NO_MSOLVE=1"],
  ["msolve", withMsolve],
])("the route %s runs on the host, and an abort ends it there", async (strategy, setup) => {
  await using s = new Session(
    sshRemote({ ...sshd.options, url: sshd.url("bash"), setup: setup() }),
  );
  const small = katsura(3);
  await s.ring(small.variables);
  const basis = (strategy) => s.gb(small.equations, { strategy }).then(String);
  expect(await basis(strategy)).toBe(await basis("buchberger"));

  const large = katsura(13);
  await s.ring(large.variables);
  await s.m2("keptValue = 7");
  const workers = () =>
    processesOf(sshd, "bash").filter((pid) => /^(M2|msolve|ld-linux)/.test(commandOf(pid))).length;
  await until(() => workers() === 1);
  const controller = new AbortController();
  const stopped = s.withOptions({ signal: controller.signal }).gb(large.equations);
  await until(() => workers() === 3);
  controller.abort("enough");
  await expect(stopped).rejects.toBe("enough");
  expect(await s.evaluate("keptValue")).toBe(7n);
  await until(() => workers() === 1);
});
