// A user's own page, bundled from the built packages as docs/guide/browser.md describes.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { startServer } from "@m2js/server";
import { build } from "esbuild";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "./chromium.js";

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Runs a module in a page that may not use eval. Gives its default export, and what was bundled. */
async function inPage(
  contents: string,
  { sources = "'self'", isListed = false } = {},
): Promise<{ result: unknown; inputs: string[] }> {
  // For a browser, esbuild fails on any import of a Node module.
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: join(import.meta.dirname, "../../..") },
    tsconfigRaw: {},
    platform: "browser",
    format: "esm",
    bundle: true,
    write: false,
    metafile: true,
  });
  const http = createServer(({ url }, response) => {
    const isScript = url === "/page.js";
    response.setHeader("content-security-policy", `default-src ${sources}`);
    response.setHeader("content-type", isScript ? "text/javascript" : "text/html");
    response.end(isScript ? outputFiles[0].text : "<!doctype html>");
  });
  await once(http.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => http.close().closeAllConnections());
  const origin = `http://127.0.0.1:${(http.address() as AddressInfo).port}`;
  const websocket = { server: http, path: "/m2", origins: isListed ? [origin] : [] };
  await using _server = await startServer({ port: false, tokens: ["t"], warm: 0, websocket });
  await using page = await browser.newPage();
  await page.goto(origin);
  const inputs = Object.entries(metafile.inputs).filter(([, { bytes }]) => bytes > 0);
  return {
    result: await page.evaluate('import("/page.js").then((module) => module.default)'),
    inputs: inputs.map(([path]) => path),
  };
}

test("client and stats run over the websocket transport, without the facade", async () => {
  const { result } = await inPage(`
    import { Session } from "@m2js/client";
    import { exactTest, markovBasis } from "@m2js/stats";
    import { parseTable } from "@m2js/stats/tables";
    import { websocket } from "@m2js/websocket";

    const s = new Session(websocket({ url: "ws://" + location.host + "/m2", token: "t" }));
    const model = { levels: [3, 3, 3], margins: [[0, 1], [0, 2], [1, 2]] };
    const text = "é".repeat(1500000);
    export default {
      transport: s.transport.name,
      power: await s.evaluate("2^100"),
      stopped: await s.withOptions({ timeout: 300 }).m2("while true do 1").catch((e) => e.code),
      echoed: (await s.evaluate\`\${text}\`) === text,
      multiplicities: (await s.solve(["x^2 + y^2 = 1", "y = x^2 - 1"])).map((p) => p.multiplicity),
      moves: (await markovBasis(s, model)).length,
      pValue: (await exactTest(s, parseTable("3,1\\n1,3"), { seed: 1 })).pValue,
    };`);
  expect(result).toEqual({
    transport: "websocket",
    power: 2n ** 100n,
    stopped: "timeout",
    echoed: true,
    multiplicities: [1, 2, 1],
    moves: 81,
    pValue: expect.closeTo(0.4857, 2),
  });
});

test("the facade's browser build has nothing of Node's, and its top-level functions work", async () => {
  const { result, inputs } = await inPage(`
    import { configure, connect, gb, ring } from "m2js";

    configure({ url: "ws://" + location.host + "/m2", token: "t" });
    await ring(["t", "x", "y", "z"]);
    export default {
      basis: (await gb("t^4 - x", "t^3 - y", "t^2 - z")).slice(0, 2).map(String),
      withoutUrl: await connect().catch((error) => error.message),
    };`);
  expect(result).toEqual({
    basis: ["z^2 - x", "t*z - y"],
    withoutUrl: expect.stringContaining("give its url"),
  });
  expect(inputs).toContainEqual(expect.stringMatching(/m2js\/dist\/browser\.js$/));
  const nodeOnly = /\/(ssh2|ws|ssh-remote|tcp-cloud|local-spawn|launchers)\//;
  expect(inputs.filter((path) => nodeOnly.test(path))).toEqual([]);
});

test("a page of another origin gets in only if it is listed, and has the token", async () => {
  // The page is at 127.0.0.1, so the same server by the name localhost is another origin.
  const page = `
    import { connect } from "m2js";

    const attempt = (token) => connect({ url: "ws://localhost:" + location.port + "/m2", token })
      .then((s) => s.m2("6 * 7"), (error) => error.code + ": " + error.message);
    export default [await attempt("t"), await attempt("wrong")];`;
  const sources = "'self' ws://localhost:*";
  const foreign = expect.stringMatching(/^connection: .*`origins`/);
  expect((await inPage(page, { sources })).result).toEqual([foreign, foreign]);
  expect((await inPage(page, { sources, isListed: true })).result).toEqual([
    "42",
    expect.stringMatching(/^auth: .*refused/),
  ]);
});
