// Replays one transcript through `evaluate`, and checks each value that comes back.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findM2 } from "@m2js/local-spawn";
import { M2_ARGUMENTS } from "@m2js/protocol";
import { connect, defineOperation, equals, fromJSON, localSpawn, Ref, toJSON } from "m2js";

const SAME = readFileSync(new URL("same.m2", import.meta.url), "utf8");
const TIMEOUT = 120_000;

/** Gives null, and so leaves `oo` alone. */
const checkSame = defineOperation({
  name: "checkSame",
  code: 'isSame -> if not isSame then error "it is not equal to the original"',
  prepare: async (context, value) => [await context.call(SAME, [[value]])],
});

/** The numbers of the inputs that work at M2's own prompt. */
function workingInPlainM2({ package: name, inputs }, options) {
  const lines = inputs.flatMap(({ number, code }) => [
    `<< endl << "@@@" << ${number} << endl; lineNumber = ${number - 1};`,
    code,
  ]);
  const input = [
    "clearEcho stdio",
    `needsPackage "${name}";`,
    ...lines,
    '<< endl << "@@@0" << endl\n',
  ].join("\n");
  const command = ["-c", 'exec "$@" 2>&1', "sh", findM2().path, ...M2_ARGUMENTS];
  const { stdout } = spawnSync("/bin/sh", command, {
    ...options,
    input,
    encoding: "utf8",
    timeout: TIMEOUT,
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 28,
  });
  const ended = stdout.split("\n@@@").slice(1, -1);
  return new Set(
    ended.filter((part) => !/: error:/.test(part)).map((part) => Number.parseInt(part, 10)),
  );
}

/** The value, read back from its JSON, or `undefined` if there is a Ref in it. */
function copyOf(value) {
  try {
    return fromJSON(JSON.stringify(toJSON(value)));
  } catch (error) {
    if (/no JSON form/.test(error.message)) return undefined;
    throw error;
  }
}

/**
 * The outcome of each input: `null`, `value`, `mixed` (a value with Refs in it), `ref`, `fails in M2`,
 * `failure` or `wrong`. `elsewhere` is a session in which each value is built anew, rings and all.
 */
export async function replay(transcript, elsewhere) {
  const folder = mkdtempSync(join(tmpdir(), "m2js-manual-"));
  const place = { cwd: folder, env: { ...process.env, HOME: folder } };
  const session = await connect({
    transport: localSpawn(place),
    rememberValues: 0,
    timeout: TIMEOUT,
  });
  const wholeText = transcript.inputs.map(({ code }) => code).join("\n");
  let working;
  const outcomes = [];
  try {
    if (transcript.package !== "Macaulay2Doc")
      await session.m2`needsPackage ${transcript.package};null`;
    for (const { number, code } of transcript.inputs) {
      const record = (kind, detail) =>
        outcomes.push({ kind, place: `${transcript.name} i${number}`, code, detail });
      let value;
      try {
        value = await session.evaluate(code);
      } catch (error) {
        working ??= workingInPlainM2(transcript, place);
        record(working.has(number) ? "failure" : "fails in M2", error.message);
        continue;
      }
      try {
        // A session has oo, but not the numbered outputs of M2's prompt.
        if (value !== null && new RegExp(`\\bo${number}\\b`).test(wholeText))
          await session.m2(`o${number} = oo;null`);
        if (value === null || value instanceof Ref) {
          record(value ? "ref" : "null");
          continue;
        }
        await checkSame.on(session)(value);
        const copy = copyOf(value);
        if (copy !== undefined) {
          if (elsewhere.isLost) await elsewhere.restart();
          if (!equals(copy, value)) throw new Error("its JSON reads back as another value");
          const rebuilt = await elsewhere.evaluate`{${copy}}`;
          if (copy?.ring && !equals(rebuilt[0], copy))
            throw new Error("it changes in another session");
        }
        record(copy === undefined ? "mixed" : "value");
      } catch (error) {
        record("wrong", error.message);
      }
    }
  } finally {
    await session.close();
    rmSync(folder, { recursive: true, force: true });
  }
  return outcomes;
}
