import { createHook, executionAsyncResource } from "node:async_hooks";
import v8 from "node:v8";
import type { Flow, FlowTracker } from "@m2js/client/internal";
import { continues, extended, storage, storedFlow } from "./storage.js";

// AsyncLocalStorage only hands a flow down. But a ring that a helper declares must also come back up
// to the caller that awaits the helper. So each promise notes the flow in which it settled, and the
// code that waited for it takes that flow over, if it continues its own.

/** Shared by a promise and those that wait for it, so that they do not keep each other alive. */
interface Outcome {
  flow?: Flow;
}

const OUTCOME = Symbol("m2js.outcome");
const AWAITED = Symbol("m2js.awaited");

interface Noted {
  [OUTCOME]?: Outcome;
  [AWAITED]?: Outcome;
}

function outcomeOf(promise: Noted): Outcome {
  // A frozen promise takes no note, and so hands nothing up.
  if (!promise[OUTCOME]) Reflect.set(promise, OUTCOME, {});
  return promise[OUTCOME] ?? {};
}

/** A declaration that the running callback has entered, and what was there before. */
interface Entered {
  readonly resource: object;
  readonly promise: Promise<unknown>;
  readonly before: Flow;
  readonly after: Flow;
}

/** The first and the last that the running callback has entered. */
let first: Entered | undefined;
let last: Entered | undefined;
let isChaining = false;

/**
 * A declaration holds at once, for a caller that does not await it. One that does is now suspended,
 * and what runs next is other code, such as the next job of a `map`.
 */
function leaveIfAwaited(promise: Promise<unknown>): void {
  if (promise !== last?.promise || isChaining) return;
  if (storedFlow() === last.after) storage.enterWith(last.before);
  last = undefined;
}

/** Tells `promise.then(…)`, after which the caller goes on, from `await promise`. */
function noticeChaining(promise: Promise<unknown>): void {
  function then(this: Promise<unknown>, ...handlers: never[]): Promise<unknown> {
    isChaining = true;
    try {
      return Promise.prototype.then.apply(this, handlers as []);
    } finally {
      isChaining = false;
    }
  }
  // biome-ignore lint/suspicious/noThenProperty: it is a promise already
  Reflect.defineProperty(promise, "then", { value: then, writable: true, configurable: true });
}

/** Starts to follow flows through every promise of the program. It needs Node's own hooks. */
export function followThroughAwaits(): FlowTracker {
  v8.promiseHooks.createHook({
    init(promise, parent) {
      if (!parent) return;
      (promise as Noted)[AWAITED] = outcomeOf(parent as Noted);
      leaveIfAwaited(parent);
    },
    settled(promise) {
      const flow = storedFlow();
      if (flow.length > 0) outcomeOf(promise as Noted).flow = flow;
    },
  });
  createHook({
    before() {
      const flow = (executionAsyncResource() as Noted)[AWAITED]?.flow;
      if (flow && continues(flow, storedFlow())) storage.enterWith(flow);
    },
    after() {
      if (!first || first.resource !== executionAsyncResource()) return;
      // A connection's next request runs on the same resource, and must not inherit this one's ring.
      storage.enterWith(first.before);
      [first, last] = [undefined, undefined];
    },
  }).enable();

  return {
    current: storedFlow,
    within: (flow, work) => storage.run(flow, work),
    declare(declaration, start) {
      const before = storedFlow();
      const after = extended(before, declaration);
      storage.enterWith(after);
      const promise = start();
      noticeChaining(promise);
      last = { resource: executionAsyncResource(), promise, before, after };
      if (first?.resource !== last.resource) first = last;
      return promise;
    },
  };
}
