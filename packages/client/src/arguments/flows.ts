import type { Ring } from "@m2js/algebra-types";

// Concurrent jobs share a session, and each may declare a ring of its own. So a call remembers which
// declarations its own async flow had made. The runtime has to tell, and the `m2js` package asks it.

/** One call of `ring` or `useRing`. */
export interface Declaration {
  /** Stands for the session that it was made on. */
  readonly session: object;
  /** Set once the call has had its turn, unless it failed. */
  ring?: Ring;
}

/** The declarations that an async flow has made or inherited, from the latest on. */
export type Flow = readonly Declaration[];

/** Follows async flows. */
export interface FlowTracker {
  /** The flow of the code that is running. */
  current(): Flow;
  /** Adds a declaration to the running flow. `start` makes the call that fills it in. */
  declare<T>(declaration: Declaration, start: () => Promise<T>): Promise<T>;
  /** Runs `work` as a part of `flow`, whichever flow is running. */
  within<T>(flow: Flow, work: () => T): T;
}

const NO_DECLARATIONS: Flow = [];

/** Where flows cannot be told apart, as in a browser, the session's latest ring decides. */
export let flows: FlowTracker = {
  current: () => NO_DECLARATIONS,
  declare: (_declaration, start) => start(),
  within: (_flow, work) => work(),
};

/** Sets how async flows are told apart. */
export function provideFlowTracker(tracker: FlowTracker): void {
  flows = tracker;
}
