// A package that Macaulay2 itself cannot load is listed. Any other failure fails the script.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";

const COMMAND = "apps/cli/dist/main.js";
const FOLDER = ".cache/bindings";

function installedPackages() {
  const code = 'demark(" ", readDirectory(prefixDirectory | currentLayout#"packages"))';
  const files = execFileSync(process.execPath, [COMMAND, "eval", code], { encoding: "utf8" });
  const names = files.split(/\s/).flatMap((file) => /^(\w+)\.m2$/.exec(file)?.[1] ?? []);
  return [...new Set(["Core", ...names.sort()])];
}

const names = process.argv.length > 2 ? process.argv.slice(2) : installedPackages();
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
const { stderr } = spawnSync(process.execPath, [COMMAND, "types", ...names, "--out", FOLDER], {
  encoding: "utf8",
  stdio: ["ignore", "inherit", "pipe"],
  maxBuffer: Infinity,
});

const pathOf = (name) => `${FOLDER}/${name}.ts`;
const written = names.filter((name) => existsSync(pathOf(name)));
const missing = names.filter((name) => !written.includes(name));
const reasonOf = (name) => new RegExp(`m2js: ${name} does not load: .*`).exec(stderr)?.[0];
for (const name of missing) console.log(reasonOf(name) ?? `FAILED: ${name}`);
const hasFailed = missing.some((name) => !reasonOf(name));
if (hasFailed) console.error(stderr);

const config = { extends: "../../tsconfig.json", include: ["*.ts"] };
writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify(config));
writeFileSync(`${FOLDER}/package.json`, JSON.stringify({ type: "module" }));
const { status } = spawnSync("npx", ["tsc", "-p", FOLDER], { stdio: "inherit" });

const sources = written.map((name) => readFileSync(pathOf(name), "utf8"));
const functions = sources.join("").split("$.function(").length - 1;
console.log(
  `${written.length} of ${names.length} packages have bindings, with ${functions} functions.`,
  status === 0 ? "All of them type-check." : "Some do not type-check.",
);
process.exitCode = hasFailed || status !== 0 ? 1 : 0;
