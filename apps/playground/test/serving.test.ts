import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connect } from "m2js";
import { expect, onTestFinished, test, vi } from "vitest";
import { type PlaygroundOptions, startPlayground } from "../src/index.js";
import { runModule } from "./programs.js";

test("it serves only the page, under a strict policy, to loopback names", async () => {
  await using playground = await startPlayground({ port: 0 });
  const { origin, hash } = new URL(playground.url);
  expect(origin).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  const page = await fetch(origin);
  const policy = page.headers.get("content-security-policy");
  expect(policy).toMatch(/^default-src 'none'; script-src 'self'; .*trusted-types 'none'$/);
  expect(policy).not.toContain("unsafe");
  expect(await page.text()).not.toContain(hash.replace("#token=", ""));
  for (const path of ["/index.js", "/..%2findex.js", "/%", "/m2"]) {
    expect((await fetch(origin + path)).status, path).toBe(404);
  }
  expect((await fetch(origin, { method: "POST" })).status).toBe(405);
  const [foreign] = await once(get(origin, { headers: { host: "example.org" } }), "response");
  expect(foreign.resume().statusCode).toBe(403);
});

test("M2 needs the token, which is never logged", async () => {
  const lines: string[] = [];
  const write = (...entry: unknown[]): void => void lines.push(JSON.stringify(entry));
  const log = { info: write, warn: write, error: write };
  await using playground = await startPlayground({ port: 0, log });
  const [page, token] = playground.url.split("#token=");
  const url = `${page.replace("http", "ws")}m2`;
  await expect(connect({ url })).rejects.toMatchObject({ code: "auth" });
  await using session = await connect({ url, token });
  expect(await session.evaluate("6 * 7")).toBe(42n);
  expect(lines.join()).toContain("token-1");
  expect(lines.join()).not.toContain(token);
});

test("a port that was named must be free, and options must be right", async () => {
  await using first = await startPlayground({ port: 0 });
  const port = Number(new URL(first.url).port);
  await expect(startPlayground({ port })).rejects.toThrow(/EADDRINUSE.*Choose another port/);
  await expect(startPlayground({ port: 1.5 })).rejects.toThrow(/whole number/);
  const exposed = { host: "0.0.0.0" } as PlaygroundOptions;
  await expect(startPlayground(exposed)).rejects.toThrow(/no option "host"/);
});

test("the packed package serves every asset, from anywhere", async () => {
  const folder = mkdtempSync(join(tmpdir(), "m2js-playground-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const source = join(import.meta.dirname, "..");
  const tarball = execFileSync("npm", ["pack", "--silent", source], {
    cwd: folder,
    encoding: "utf8",
  });
  execFileSync("tar", ["xzf", tarball.trim()], { cwd: folder });
  symlinkSync(join(source, "node_modules"), join(folder, "node_modules"));
  const output = await runModule(`
    import { startPlayground } from ${JSON.stringify(join(folder, "package/dist/index.js"))};
    const playground = await startPlayground({ port: 0 });
    const load = (path) => fetch(new URL(path, playground.url));
    const [page, css] = [await (await load("/")).text(), await (await load("main.css")).text()];
    for (const [, path] of (page + css).matchAll(/(?:src="|href="|url\\("?)([^")]+)/g)) {
      console.log(path, (await load(path)).status);
    }
    console.log(await (await load("notices.txt")).text().then((text) => text.match(/== katex ==/)[0]), 200);
    await playground.close();`);
  const lines = output.trim().split("\n");
  expect(lines).toEqual(expect.arrayContaining(["main.js 200", "./KaTeX_Main-Regular.woff2 200"]));
  expect(lines.filter((line) => !line.endsWith(" 200"))).toEqual([]);
});

test("on macOS it gives the command that works there", async () => {
  const platform = vi.spyOn(process, "platform", "get").mockReturnValue("darwin");
  onTestFinished(() => platform.mockRestore());
  await expect(startPlayground({ port: 0 })).rejects.toThrow(
    /^The playground's sandbox needs Linux.*m2js playground --sandbox none/s,
  );
});
