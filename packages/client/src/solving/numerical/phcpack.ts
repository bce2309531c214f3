import { M2Error } from "@m2js/algebra-types";
import type { OperationContext } from "../../calls/context.js";
import { runHelperScript } from "../../host/helper-script.js";
import script from "./phc.sh";
import type { DoubleSystem } from "./square-system.js";

/** Where one of PHCpack's paths ended. */
export interface Endpoint {
  readonly point: readonly (readonly [re: number, im: number])[];
  /** At least this many paths ended there. */
  readonly paths: number;
}

/** The unknowns are always x0, x1, …: PHCpack reads `e` and `i` as parts of numbers. */
function inputText(system: DoubleSystem): string {
  const signed = (part: number): string => (part < 0 ? "" : "+") + part.toExponential(17);
  const lines = system.map((terms) =>
    terms
      .map(([[re, im], exponents]) => {
        const powers = exponents.map((exponent, k) => (exponent > 0 ? `*x${k}^${exponent}` : ""));
        return (im === 0 ? signed(re) : `+(${signed(re)}${signed(im)}*i)`) + powers.join("");
      })
      .join("\n"),
  );
  return `${system.length}\n${lines.join(";\n")};\n`;
}

/** M2's own PHCpack package is not used: it rewrites letters in variable names, and keeps its temporary files. */
async function runPhc(
  context: OperationContext,
  options: readonly string[],
  system: DoubleSystem,
): Promise<string> {
  const result = await runHelperScript(context, "PHCpack", script, options, inputText(system));
  if (!result) {
    throw new M2Error(
      "not-found",
      "PHCpack's program phc is not on the PATH of the machine that runs Macaulay2. Install it there (Debian and Ubuntu: apt install phcpack; elsewhere: https://github.com/janverschelde/PHCpack), or use solve, which does not need it.",
    );
  }
  if (result.problem) throw new M2Error("evaluation", `PHCpack failed, because ${result.problem}`);
  return result.output;
}

/** The endpoints that PHCpack's blackbox solver finds, run with these options. */
export async function trackPaths(
  context: OperationContext,
  system: DoubleSystem,
  options: readonly string[],
): Promise<Endpoint[]> {
  // A second equation keeps PHCpack from its method for one unknown, which stalls at high degrees.
  const spare: DoubleSystem[number] = [
    [
      [1, 0],
      [0, 1],
    ],
    [[-1, 0], []],
  ];
  const output = await runPhc(context, options, system.length === 1 ? [...system, spare] : system);
  const blocks = output.split(/^solution +\d+ *:/m).slice(1);
  // Its answer has been through a file, so the count in its heading must hold.
  const announced = Number(/^THE SOLUTIONS.*\s+(\d+) +\d+/.exec(output)?.[1] ?? 0);
  if (blocks.length !== announced) {
    throw new M2Error(
      "evaluation",
      `PHCpack announced ${announced} solutions, but wrote ${blocks.length}. Check the free space in TMPDIR where Macaulay2 runs.`,
    );
  }
  return blocks.map((block) => {
    // PHCpack lists the unknowns in the order in which it met them.
    const point = system.map((_, k): [number, number] => {
      const found = new RegExp(`^ *x${k} *: *(\\S+) +(\\S+)`, "m").exec(block);
      return [Number(found?.[1]), Number(found?.[2])];
    });
    return { point, paths: Number(/^m *: *(\d+)/m.exec(block)?.[1] ?? 1) };
  });
}

/** The mixed volume of the Newton polytopes of a square system, given by its exponents. */
export async function mixedVolumeOf(
  context: OperationContext,
  supports: readonly (readonly (readonly number[])[])[],
): Promise<number> {
  // These polytopes span too little for any volume, and PHCpack would not see a square system.
  const isUnused = (_: unknown, k: number): boolean => supports.flat().every((term) => !term[k]);
  if (supports.some((support) => support.length < 2) || supports.some(isUnused)) return 0;
  const system: DoubleSystem = supports.map((support) => support.map((term) => [[1, 0], term]));
  const output = await runPhc(context, ["-m", "-01"], system);
  const volume = /common mixed volume *: *(\d+)/.exec(output)?.[1];
  if (volume === undefined) throw new M2Error("evaluation", "PHCpack reported no mixed volume.");
  return Number(volume);
}
