// Sorts the test files by what they need, which it reads from each file and the fixtures that it
// imports. A comment such as `// Needs: node` in a test file settles it for that file.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

/** Only Node; also Macaulay2 and the build; also root and the other programs of scripts/setup. */
export type Needs = "node" | "m2" | "system";

const DECLARED = /^\/\/ Needs: (node|m2|system)\b/m;

const SYSTEM_FOLDERS = /^(packages\/(launchers|server|ssh-remote)|apps\/playground)\//;
const SYSTEM_PROGRAMS =
  "Singular Rscript R sshd ssh bwrap podman sbatch srun haproxy tmux openssl unshare python3";
const SYSTEM_SIGNS = [
  new RegExp(`\\(\\s*"(/usr/s?bin/)?(${SYSTEM_PROGRAMS.replaceAll(" ", "|")})",\\s*\\[`),
  /"(Singular|Rscript|playwright-core)"|newer-m2/,
  /\b(bubblewrap|container|slurm|startServer|startPlayground)\(/,
  /["'](serve|playground)["']/,
];

const M2_FOLDERS = /^packages\/(m2js|local-spawn)\//;
const M2_SIGNS = [
  /(from |import[ (])"(m2js(\/\w+)?|@m2js\/local-spawn|esbuild)"/,
  /"node:(child_process|worker_threads)"/,
];

/** The text of a test file and of every fixture that it imports, directly or not. */
function withFixtures(file: string, seen = new Set<string>()): string {
  if (seen.has(file) || !existsSync(file)) return "";
  seen.add(file);
  const text = readFileSync(file, "utf8");
  const fixtures = [...text.matchAll(/(?:from|import) "(\.[^"]*)\.js"/g)]
    .filter(([, path]) => !path.includes("/src/"))
    .map(([, path]) => withFixtures(join(dirname(file), `${path}.ts`), seen));
  return [text, ...fixtures].join("\n");
}

function needsOf(root: string, file: string): Needs {
  const declared = DECLARED.exec(readFileSync(join(root, file), "utf8"));
  if (declared) return declared[1] as Needs;
  const text = withFixtures(join(root, file));
  const shows = (signs: RegExp[]) => signs.some((sign) => sign.test(text));
  if (SYSTEM_FOLDERS.test(file) || shows(SYSTEM_SIGNS)) return "system";
  if (M2_FOLDERS.test(file) || shows(M2_SIGNS)) return "m2";
  return "node";
}

/** Every test file of a checkout, as a path from its root, under what it needs. */
export function testsByNeeds(root: string): Record<Needs, string[]> {
  const packages = ["packages", "apps"].flatMap((group) =>
    readdirSync(join(root, group)).map((name) => join(root, group, name)),
  );
  const folders = [root, ...packages].map((folder) => join(folder, "test")).filter(existsSync);
  const tests: Record<Needs, string[]> = { node: [], m2: [], system: [] };
  for (const folder of folders) {
    for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
      const file = relative(root, join(folder, name));
      if (file.endsWith(".test.ts")) tests[needsOf(root, file)].push(file);
    }
  }
  return tests;
}
