import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Session } from "@m2js/client";
import { localSpawn } from "@m2js/local-spawn";
import { onTestFinished } from "vitest";
import { pathWithMsolve } from "../../../../scripts/benchmarks/peers.mjs";

export const WITH_MSOLVE = { PATH: pathWithMsolve() };
export const ALONE = { M2JS_NO_MSOLVE: "1" };

/** The two ways in which routes run, with the variables that choose them. */
export const MODES = [
  { mode: "in forks", variables: {} },
  { mode: "without forks", variables: { M2JS_NO_FORKS: "1" } },
];

/** A session whose M2 has some further variables in its environment. */
export const sessionWith = (variables, options = {}) =>
  new Session(localSpawn({ ...options, env: { ...process.env, ...variables } }));

/** The same, for the running test alone. */
export function ownSessionWith(variables, options?) {
  const session = sessionWith(variables, options);
  onTestFinished(() => session.close());
  return session;
}

/** What some work gives, with its traces, the routes among them that answered, and its warnings. */
export async function traced(session, work) {
  const [traces, warnings] = [[], []];
  const view = session.withOptions({
    onTrace: (trace) => traces.push(trace),
    onWarning: (message) => warnings.push(message),
  });
  const result = await work(view);
  const answered = traces.filter(({ outcome }) => outcome === "answered").map(({ route }) => route);
  return { result, traces, answered, warnings };
}

/** A folder that lasts as long as the running test. */
export function ownFolder(prefix = "m2js-routes-") {
  const folder = mkdtempSync(join(tmpdir(), prefix));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * Variables that put a shell script in msolve's place. In it, `real` runs msolve, and `$2` is the
 * input. It is not asked for its version unless `version` is null.
 */
export function withFakeMsolve(script, version = "0.7.5") {
  const folder = ownFolder();
  const lines = [
    "#!/bin/sh",
    // The tree of the newer M2 has an msolve of its own.
    `real() { PATH='/usr/bin:${WITH_MSOLVE.PATH}' msolve "$@"; }`,
    version === null ? "" : `[ "$1" != -V ] || { echo ${version}; exit; }`,
    script,
  ];
  writeFileSync(join(folder, "msolve"), `${lines.join("\n")}\n`, { mode: 0o755 });
  return { PATH: `${folder}:${process.env.PATH}`, M2JS_TEST_BIN: folder };
}
