// Needs: system
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));

const filesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));

const sources = readdirSync(join(root, "packages")).map((name) => `packages/${name}/src`);
const scripts = [...sources, "scripts", ".ci"]
  .flatMap(filesIn)
  .filter((file) => file.endsWith(".sh") || readFileSync(file, "utf8").startsWith("#!/bin/sh"));

const shellcheck = (files, input?) =>
  spawnSync("shellcheck", ["--shell=sh", "--format=gcc", ...files], {
    cwd: root,
    input,
    encoding: "utf8",
  });

test("shellcheck finds nothing in any shell script", () => {
  expect(scripts.length).toBeGreaterThan(25);
  expect(shellcheck(scripts)).toMatchObject({ status: 0, stdout: "" });
});

test("it does find a word that is not quoted", () => {
  expect(shellcheck(["-"], "rm -rf $1/part\n").stdout).toContain("SC2086");
});
