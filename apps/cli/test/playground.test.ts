import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { m2js, start } from "./built-cli.js";

test("playground prints its address, serves the page, and ends on Ctrl-C", async () => {
  const child = start(["playground", "--port", "0"]);
  onTestFinished(() => void child.kill());
  const log = text(child.stderr);
  const [printed] = await once(child.stdout, "data");
  const [url] = /http:\/\/127\.0\.0\.1:\d+\/#token=\S{32}/.exec(String(printed)) ?? [""];
  expect(await (await fetch(url)).text()).toContain("<title>m2js playground</title>");
  child.kill("SIGINT");
  expect(await once(child, "close")).toEqual([0, null]);
  expect(await log).toBe("");
});

test.each([
  [["--port", "http"], /0 to 65535/],
  [["--sandbox", "chroot"], /bubblewrap, container, none/],
  [["--port", "0", "--m2-path", "no-such-m2"], /no-such-m2/],
])("playground refuses %j", async (flags, message) => {
  const { code, stderr } = await m2js(["playground", ...flags]);
  expect(stderr).toMatch(message);
  expect(code).toBeGreaterThan(0);
});
