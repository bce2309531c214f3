import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

function check(name, source) {
  const root = mkdtempSync(join(tmpdir(), "m2js-arrows-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, "packages", name);
  mkdirSync(join(folder, "src"), { recursive: true });
  mkdirSync(join(root, "apps"));
  const dependencies = { "@m2js/protocol": "*", "@m2js/client": "*" };
  writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies }));
  writeFileSync(join(folder, "src", "index.ts"), source);
  return spawnSync(process.execPath, ["scripts/check-imports.mjs", root], { encoding: "utf8" });
}

test("the check of the imports passes what follows the arrows", () => {
  expect(check("client", 'import "@m2js/protocol/messages";').status).toBe(0);
});

test.each([
  ["tcp-cloud", 'import type { Session } from "@m2js/client";', "against the arrows"],
  ["parser", 'await import("@m2js/protocol");', "against the arrows"],
  ["client", 'import "node:fs";', "a browser lacks"],
  ["client", 'export * from "../../server/src/index.js";', "outside its package"],
  ["client", 'import "ssh2";', "does not list"],
])("it fails %s for %s", (name, source, message) => {
  const { status, stdout } = check(name, source);
  expect(stdout).toContain(message);
  expect(status).toBe(1);
});
