import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { ENV, run } from "./project.mjs";

async function fetched(url, type) {
  const response = await fetch(url);
  assert.equal(response.status, 200, String(url));
  assert.match(response.headers.get("content-type"), type);
  return response.text();
}

/** A script, and every chunk that it imports, at once or later. */
async function scriptsFrom(entry) {
  const urls = new Set([String(entry)]);
  const scripts = [];
  for (const url of urls) {
    const script = await fetched(url, /javascript/);
    scripts.push(script);
    for (const [, chunk] of script.matchAll(/"(\.\/[\w-]+-[A-Z\d]{8}\.js)"/g))
      urls.add(String(new URL(chunk, url)));
  }
  return scripts;
}

async function checkPage(url) {
  const page = await fetched(url, /html/);
  const named = (pattern, text) => new URL(pattern.exec(text)[1], url);
  const scripts = await scriptsFrom(named(/<script .*src="(.+?)"/, page));
  assert.match(scripts.join("\n"), /WebSocket/);
  assert.match(await fetched(named(/<img src="(.+?)"/, page), /svg/), /<svg/);
  const styles = await fetched(named(/"stylesheet" href="(.+?)"/, page), /css/);
  assert.match(await fetched(named(/url\("?([^)"]+\.woff2)/, styles), /font/), /^wOF2/);
}

async function checkPlayground(project, m2js) {
  const stdio = ["ignore", "pipe", "inherit"];
  const args = ["playground", "--port", "0"];
  const child = spawn(m2js, args, { cwd: project, env: ENV, stdio, timeout: 300_000 });
  const exit = once(child, "exit");
  try {
    let url;
    for await (const line of createInterface(child.stdout)) {
      url = /http:\S+/.exec(line)?.[0];
      if (url) break;
    }
    assert.ok(url, "The playground ended without giving its address.");
    await checkPage(url);
  } finally {
    child.kill();
    await exit;
  }
  assert.equal(child.exitCode, 0);
}

/** Runs the `m2js` command of a project, through each part that it loads only when asked. */
export async function checkCommand(project, version) {
  const m2js = join(project, "node_modules/.bin/m2js");
  const output = (...args) => run(project, [m2js, ...args]);
  assert.equal(await output("--version"), `${version}\n`);
  assert.equal(await output("gb", "x^2 - y", "x - y"), "x - y\ny^2 - y\n");
  writeFileSync(join(project, "tea.csv"), "3,1\n1,3\n");
  const test = await output("exact-test", "--file", "tea.csv", "--seed", "1");
  assert.match(test, /0\.4[789]/);
  await checkPlayground(project, m2js);
}
