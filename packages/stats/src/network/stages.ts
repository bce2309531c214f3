import type { Layout } from "./layout.js";

// A cell that is the last of one of its sums has no choice. So the network takes one free cell at a
// time, together with the cells that it forces. Their counts are then linear in its count.

/** A free cell, and the cells that follow from it. */
export interface Stage {
  /** Their steps, from the free one on. */
  readonly steps: readonly number[];
  /** For each but the first, the sum that it completes. */
  readonly completed: readonly number[];
  /** How each one's count changes when that of the first goes up by 1. */
  readonly slopes: readonly number[];
  /** The sums that they are in, and how what is left of each changes then. */
  readonly changes: ReadonlyMap<number, number>;
}

/** Groups the steps into stages. */
export function stagesOf({ steps, constraints }: Layout): Stage[] {
  const stages: {
    steps: number[];
    completed: number[];
    slopes: number[];
    changes: Map<number, number>;
  }[] = [];
  for (const [step, { rows, weights }] of steps.entries()) {
    const completed = rows.find(
      (row, k) => weights[k] === 1 && constraints[row].steps.at(-1) === step,
    );
    const isForced = completed !== undefined && step > 0;
    if (!isForced) stages.push({ steps: [], completed: [], slopes: [], changes: new Map() });
    const stage = stages[stages.length - 1];
    const slope = isForced ? (stage.changes.get(completed) ?? 0) : 1;
    if (isForced) stage.completed.push(completed);
    stage.steps.push(step);
    stage.slopes.push(slope);
    for (const [k, row] of rows.entries())
      stage.changes.set(row, (stage.changes.get(row) ?? 0) - weights[k] * slope);
  }
  return stages;
}
