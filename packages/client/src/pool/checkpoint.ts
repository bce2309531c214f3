import { invalidArgument } from "@m2js/algebra-types/internal";

/** What tells one job from another. */
export interface Job {
  /** The option `job`. */
  readonly name: string | undefined;
  /** The source of the function that does the work. */
  readonly source: string;
  readonly seed: number | undefined;
  /** All the items, if they are known at the start. */
  readonly items: readonly unknown[] | undefined;
}

/** The results of one job that have been stored. */
export interface Checkpoint {
  /** The result for an item, if it is stored. It rejects if another item had that place. */
  recall(index: number, item: unknown): Promise<{ readonly value: unknown } | undefined>;
  /** Notes what an item is before the work can change it. The function then stores its result. */
  prepare(index: number, item: unknown): (value: unknown) => Promise<void>;
  /** Throws if results are stored for more than `count` items. */
  checkCount(count: number): void;
  close(): Promise<void>;
}

type Opener = (path: string, job: Job) => Promise<Checkpoint>;

/** Opens a job's checkpoint, or starts it. */
export let openCheckpoint: Opener = () => {
  throw invalidArgument(
    'A checkpoint is a file, so it needs Node, Deno or Bun, and createPool from "m2js".',
  );
};

/** This package uses no Node module, so the `m2js` package supplies the file. */
export function provideCheckpoints(opener: Opener): void {
  openCheckpoint = opener;
}
