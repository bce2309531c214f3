import { EvaluationError } from "@m2js/protocol";
import unknownNames from "./unknown-names.m2";

// M2 takes a name that it does not know for a symbol, and then only says that it has no method for one.

/** An M2 function that gives the names that have values and that begin with some text. */
export const NAMES_STARTING = { code: "namesStarting", needs: [unknownNames] };

const UNKNOWN_AMONG = { code: "unknownAmong", needs: [unknownNames] };

const SYMBOL_ARGUMENT = /(?<![\p{L}\d'$])\p{L}[\p{L}\d']*(?= +\(of class Symbol\))/gu;

const MOST_PACKAGES = 3;

/** How many letters must be added, dropped, changed or swapped with a neighbour to turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  const table = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    table[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        isSwap ? table[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return table[a.length][b.length];
}

/** The known name that was most likely meant. A wrong capital counts for less than a wrong letter. */
function nearestName(name: string, known: readonly string[]): string | undefined {
  if (name.length < 3) return undefined;
  const tolerance = Math.min(3, Math.floor((name.length + 1) / 4));
  const candidates = known
    .filter((other) => Math.abs(other.length - name.length) <= tolerance)
    .map((other) => ({ other, distance: editDistance(name.toLowerCase(), other.toLowerCase()) }))
    .filter(({ distance }) => distance <= tolerance);
  const ranked = candidates.toSorted(
    (a, b) =>
      a.distance - b.distance ||
      editDistance(name, a.other) - editDistance(name, b.other) ||
      a.other.localeCompare(b.other),
  );
  return ranked[0]?.other;
}

function advice(name: string, packages: readonly string[], known: readonly string[]): string {
  const nearest = nearestName(name, known);
  const [first] = packages;
  const where =
    packages.length === 1
      ? `the package ${first}`
      : `the packages ${packages.slice(0, MOST_PACKAGES).join(", ")}${packages.length > MOST_PACKAGES ? " and more" : ""}`;
  return [
    `The name ${name} is unknown: it has no value.`,
    ...(first ? [`It is in ${where}: run needsPackage "${first}" first.`] : []),
    ...(nearest ? [`${first ? "Or did" : "Did"} you mean ${nearest}?`] : []),
  ].join(" ");
}

/** The error with a line for each unknown name in M2's message. `call` applies an M2 function. */
export async function withUnknownNames(
  error: unknown,
  call: (f: typeof UNKNOWN_AMONG, args: readonly unknown[]) => Promise<unknown>,
): Promise<unknown> {
  if (!(error instanceof EvaluationError)) return error;
  const names = [...new Set(error.m2Message.match(SYMBOL_ARGUMENT))];
  if (names.length === 0) return error;
  // The user's own error matters more than one in looking for advice.
  const answer = await call(UNKNOWN_AMONG, [names]).catch(() => [[], []]);
  const [unknown, known] = answer as [[name: string, packages: string[]][], string[]];
  if (unknown.length === 0) return error;
  const { message, m2Message, line, column } = error;
  const lines = unknown.map(([name, packages]) => advice(name, packages, known));
  const place = line === undefined || column === undefined ? undefined : { line, column };
  return new EvaluationError([message, ...lines].join("\n"), m2Message, place);
}
