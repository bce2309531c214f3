import { brief } from "@m2js/algebra-types/internal";
import type { Reading } from "./options.js";
import { TableError } from "./table-error.js";
import type { CountedEntry } from "./totals.js";

const fold = (label: string): string => label.normalize("NFKC").toLowerCase().replace(/\.$/, "");

/**
 * Settles levels such as `Male`, `male` and `Male.`, which may be one level or, like the genotypes
 * `AA`, `Aa` and `aa`, several. A list with a count for every cell shows that they are several.
 */
export function settleSpellings(
  names: readonly string[],
  entries: CountedEntry[],
  { options, notes }: Reading,
): CountedEntry[] {
  const levels = names.map((_, axis) => [...new Set(entries.map(({ labels }) => labels[axis]))]);
  const cells = levels.reduce((product, { length }) => product * length, 1);
  const isComplete = options.layout !== "observations" && cells === entries.length;
  if (options.similarLabels === "keep" || (isComplete && !options.similarLabels)) return entries;
  const spellings = levels.map((own, axis) => {
    const firsts = new Map(own.toReversed().map((level) => [fold(level), level]));
    for (const level of own.filter((level) => firsts.get(fold(level)) !== level)) {
      const pair = `${brief(level)} and ${brief(firsts.get(fold(level)))} of ${names[axis]}`;
      notes.push(`The levels ${pair} were merged.`);
      if (options.similarLabels) continue;
      const [{ line }] = entries.filter(({ labels }) => labels[axis] === level);
      throw new TableError(line, `the levels ${pair} are spelt almost alike.`, [
        { meaning: "they are one level", options: { similarLabels: "merge" } },
        { meaning: "they are two", options: { similarLabels: "keep" } },
      ]);
    }
    return new Map(own.map((level) => [level, firsts.get(fold(level))]));
  });
  return entries.map((entry) => ({
    ...entry,
    labels: entry.labels.map((label, axis) => spellings[axis].get(label) ?? label),
  }));
}
