import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const CONFIG = "biome.cycles.jsonc";

/** Lints, with the project's settings, two modules among the rings that import each other. */
function lintPair(first: string, second: string, keyword: "import" | "import type") {
  const root = mkdtempSync(join(tmpdir(), "m2js-cycles-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, "packages/algebra-types/src/rings");
  mkdirSync(folder, { recursive: true });
  copyFileSync(CONFIG, join(root, CONFIG));
  const importing = (other: string) => {
    const use = keyword === "import" ? "make = () => new Other()" : "other?: Other";
    return `${keyword} { One as Other } from "./${other}.js";\nexport class One { ${use}; }\n`;
  };
  writeFileSync(join(folder, `${first}.ts`), importing(second));
  writeFileSync(join(folder, `${second}.ts`), importing(first));
  const args = ["lint", `--config-path=${CONFIG}`, "--vcs-enabled=false", "packages"];
  return spawnSync(resolve("node_modules/.bin/biome"), args, { cwd: root, encoding: "utf8" });
}

test("the linter allows the knot of rings and polynomials, and cycles of types", () => {
  expect(lintPair("ring", "coerce", "import").status).toBe(0);
  expect(lintPair("ring", "newcomer", "import type").status).toBe(0);
});

test("it refuses a file that joins the knot", () => {
  const { status, stderr } = lintPair("ring", "newcomer", "import");
  expect(stderr).toMatch(/newcomer\.ts.*noImportCycles/);
  expect(status).toBe(1);
});
