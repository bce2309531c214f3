// Singular and msolve on one problem. Each gives { seconds, size }, or nothing if it passes the limit.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { polynomialRing } from "m2js";

const folder = mkdtempSync(join(tmpdir(), "m2js-peers-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

/** A PATH with msolve on it: the system's own, or else that of the tests' Debian 13 tree. */
export function pathWithMsolve() {
  const { PATH, M2JS_TEST_ROOTFS: root = "/var/cache/m2js/trixie-m2" } = process.env;
  if (PATH.split(delimiter).some((bin) => existsSync(join(bin, "msolve")))) return PATH;
  if (!existsSync(`${root}/usr/bin/msolve`)) {
    throw new Error("msolve is needed. Install it, or run scripts/setup --tests.");
  }
  const [machine, loader] =
    process.arch === "arm64"
      ? ["aarch64", "ld-linux-aarch64.so.1"]
      : ["x86_64", "ld-linux-x86-64.so.2"];
  const libraries = `${root}/usr/lib/${machine}-linux-gnu`;
  const command = `'${libraries}/${loader}' --library-path '${libraries}' '${root}/usr/bin/msolve'`;
  writeFileSync(join(folder, "msolve"), `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
  return folder + delimiter + PATH;
}

function timed(program, args, limit, PATH = process.env.PATH) {
  const start = performance.now();
  const { error, status, stdout } = spawnSync(program, args, {
    env: { ...process.env, PATH },
    encoding: "utf8",
    timeout: limit * 1000,
    killSignal: "SIGKILL",
  });
  if (error?.code === "ETIMEDOUT") return undefined;
  if (error || status !== 0) throw error ?? new Error(`${program} failed: ${stdout}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

const SINGULAR = {
  gb: () => "size(groebner(I))",
  lex: () => "size(stdfglm(I))",
  lexCurve: () => "size(groebner(I))",
  dimension: () => "dim(groebner(I))",
  eliminate: ({ variables, eliminated }) =>
    `size(eliminate(I, ${variables.slice(0, eliminated).join("*")}))`,
  radical: () => "size(radical(I))",
  minimalPrimes: () => "size(minAssGTZ(I))",
  primaryDecomposition: () => "size(primdecGTZ(I))",
};

export function singular({ task, system, characteristic }, limit) {
  const order = task.startsWith("lex") ? "lp" : "dp";
  const library = /radical|Primes|Decomposition/.test(task) ? 'LIB "primdec.lib";' : "";
  const file = join(folder, "problem.sing");
  writeFileSync(
    file,
    `${library} option(redSB); ring R = ${characteristic}, (${system.variables}), ${order};
    ideal I = ${system.equations}; print(${SINGULAR[task](system)}); quit;`,
  );
  const run = timed("Singular", ["-q", file], limit);
  return run && { seconds: run.seconds, size: Number(run.stdout.trim().split("\n").at(-1)) };
}

const MSOLVE = {
  gb: () => ["-g", "2"],
  dimension: () => ["-g", "1"],
  solve: () => ["-P", "1"],
  eliminate: ({ eliminated }) => ["-g", "2", "-e", String(eliminated)],
};

export const isForMsolve = ({ task }) => task in MSOLVE;

export function msolve({ task, system, characteristic }, limit) {
  // msolve reads only expanded polynomials.
  const ring = polynomialRing(system.variables);
  const expanded = system.equations.map((f) => String(ring.polynomial(f)).replaceAll(" ", ""));
  const [input, output] = ["problem.ms", "answer.ms"].map((name) => join(folder, name));
  writeFileSync(input, `${system.variables}\n${characteristic}\n${expanded.join(",\n")}\n`);
  const args = ["-f", input, "-o", output, ...MSOLVE[task](system)];
  const run = timed("msolve", args, limit, pathWithMsolve());
  const length = run && /length of basis: *(\d+)/.exec(readFileSync(output, "utf8"))?.[1];
  return run && { seconds: run.seconds, size: Number(length) };
}
