import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "./support/serve.js";

/** A user's page. It is bundled from the built packages, as theirs would be. */
const PAGE = `
  import { exactTest, markovBasis } from "@m2js/stats";
  import { connect } from "m2js";

  async function work(s) {
    await s.ring(["t", "x", "y", "z"]);
    const basis = await s.gb("t^4 - x", "t^3 - y", "t^2 - z");
    const stopped = await s.withOptions({ timeout: 300 }).m2("while true do 1").catch((e) => e.code);
    const text = "é".repeat(1500000);
    const test = await exactTest(s, [[3, 1], [1, 3]], { margins: [[0], [1]], statistic: "probability", seed: 1 });
    return {
      first: String(basis[0]),
      stopped,
      echoed: (await s.evaluate\`\${text}\`) === text,
      moves: (await markovBasis(s, { levels: [4, 4], margins: [[0], [1]] })).length,
      pValue: test.pValue,
    };
  }
  globalThis.attempt = (options) => connect(options).then(work).catch((e) => e.code + ": " + e.message);`;

declare function attempt(options: { url: string; token: string }): Promise<unknown>;

test("m2js and stats run in Chromium, for a page of an allowed origin only", async () => {
  // For a browser, esbuild fails on any import of a Node module.
  const { outputFiles, metafile } = await build({
    stdin: { contents: PAGE, resolveDir: import.meta.dirname },
    tsconfigRaw: {},
    platform: "browser",
    bundle: true,
    write: false,
    metafile: true,
  });
  const bundled = Object.entries(metafile.inputs).filter(([, { bytes }]) => bytes > 0);
  expect(bundled.filter(([path]) => /ssh2|\/ws\//.test(path))).toEqual([]);

  const site = createServer((_, response) => response.end("<!doctype html>")).listen(
    0,
    "127.0.0.1",
  );
  onTestFinished(() => void site.close());
  await once(site, "listening");
  const { port } = site.address() as AddressInfo;
  const { url } = await serve({
    port: false,
    tokens: ["t"],
    websocket: { port: 0, origins: [`http://127.0.0.1:${port}`] },
  });

  const executablePath = execFileSync("sh", ["-c", "command -v chromium"], {
    encoding: "utf8",
  }).trim();
  const browser = await chromium.launch({ executablePath });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  async function visit(host: string, token: string): Promise<unknown> {
    await page.goto(`http://${host}:${port}/`);
    await page.addScriptTag({ content: outputFiles[0].text });
    return page.evaluate((options) => attempt(options), { url, token });
  }

  expect(await visit("127.0.0.1", "t")).toEqual({
    first: "z^2 - x",
    stopped: "timeout",
    echoed: true,
    moves: 36,
    pValue: expect.closeTo(0.4857, 1),
  });
  expect(await visit("127.0.0.1", "wrong")).toMatch(/^auth: .*refused/);
  expect(await visit("localhost", "t")).toMatch(/^connection: .*`origins`/);
});
