// Arithmetic reports its work here, so that a caller such as the parser can stop it at a limit.
// The unit is a step: about one product of two short terms, or half a microsecond.

/** Counts steps. Either method throws to stop the arithmetic. */
export interface Meter {
  /** Takes the steps that are about to be made. */
  spend(steps: number): void;
  /** Takes nothing, but throws if these steps could not be taken. */
  foresee(steps: number): void;
}

/** The meter of the synchronous call of `metered` that is running, if there is one. */
export let meter: Meter | undefined;

/** Runs `work`, which must be synchronous, with all its arithmetic reported to `by`. */
export function metered<T>(by: Meter | undefined, work: () => T): T {
  const outer = meter;
  meter = by;
  try {
    return work();
  } finally {
    meter = outer;
  }
}
