// The program behind scripts/replay-manual.
import { parseArgs } from "node:util";
import { connect, createPool } from "m2js";
import { replay } from "./replay.mjs";
import { transcriptsOf } from "./transcripts.mjs";

const PACKAGES = `Macaulay2Doc PrimaryDecomposition MinimalPrimes Saturation Elimination LLLBases
  IntegralClosure ReesAlgebra SimplicialComplexes Binomials FourTiTwo Markov LocalRings`.split(
  /\s+/,
);
const KINDS = ["null", "value", "mixed", "ref", "fails in M2", "failure", "wrong"];

const text = (value) => ({ type: "string", default: value });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { every: text("1"), only: text(""), jobs: text("2") },
});

const reader = await connect();
const pool = await createPool({ size: Number(values.jobs), rememberValues: 0, timeout: 120_000 });
console.log(`Macaulay2 ${reader.version}\n`);
console.log(
  `| Package | Transcripts | Left out | Inputs | ${KINDS.join(" | ")} |\n|${" --- |".repeat(KINDS.length + 4)}`,
);

for (const name of positionals.length > 0 ? positionals : PACKAGES) {
  const { transcripts, leftOut } = await transcriptsOf(reader, name);
  const chosen = transcripts.filter(
    (t, i) => i % Number(values.every) === 0 && t.name.match(values.only),
  );
  const results = await pool.map(chosen, async (elsewhere, transcript) => {
    const outcomes = await replay(transcript, elsewhere);
    for (const { kind, place, code, detail } of outcomes) {
      if (kind !== "failure" && kind !== "wrong") continue;
      console.error(`${kind}: ${place}: ${code}\n    ${detail.split("\n")[0]}`);
      process.exitCode = 1;
    }
    return outcomes;
  });
  const outcomes = results.flat();
  const counts = KINDS.map((kind) => outcomes.filter((outcome) => outcome.kind === kind).length);
  console.log(`| ${[name, chosen.length, leftOut, outcomes.length, ...counts].join(" | ")} |`);
}
await Promise.all([reader.close(), pool.close()]);
