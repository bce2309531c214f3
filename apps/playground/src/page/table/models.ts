import type { Factor } from "@m2js/stats";

/** A log-linear model that the menu offers. */
export interface ModelChoice {
  /** Its name in a link. */
  readonly id: string;
  readonly title: string;
  readonly margins: number[][];
}

/** The usual models for a table with these factors, independence first. */
export function modelsFor(factors: readonly Factor[]): ModelChoice[] {
  const all = [...factors.keys()];
  const mutual = { id: "independence", title: "Independence", margins: all.map((i) => [i]) };
  if (all.length < 3) return [mutual];
  const without = (i: number): number[] => all.filter((other) => other !== i);
  const named = (some: number[]): string => some.map((i) => factors[i].name).join(", ");
  const pairs = all.flatMap((i) => all.slice(i + 1).map((j) => [i, j]));
  return [
    { ...mutual, title: "Mutual independence" },
    ...all.map((i) => ({
      id: `joint-${i}`,
      title: `${named([i])} independent of (${named(without(i))})`,
      margins: [[i], without(i)],
    })),
    ...pairs.map(([i, j]) => ({
      id: `conditional-${i}-${j}`,
      title: `${named([i])} independent of ${named([j])}, given ${named(without(i).filter((k) => k !== j))}`,
      margins: [without(i), without(j)],
    })),
    { id: "pairwise", title: "No three-way interaction", margins: pairs },
  ];
}
