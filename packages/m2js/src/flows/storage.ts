import { AsyncLocalStorage } from "node:async_hooks";
import type { Declaration, Flow } from "@m2js/client/internal";

/** A flow forgets older declarations, so that a loop which makes rings does not keep them all. */
const CAPACITY = 100;

const EMPTY: Flow = [];

/** Hands a flow down to the callbacks and promises that it starts. */
export const storage: AsyncLocalStorage<Flow> = new AsyncLocalStorage();

/** The flow that the running code has inherited or entered. */
export function storedFlow(): Flow {
  return storage.getStore() ?? EMPTY;
}

/** The order in which declarations were made. */
const serials = new WeakMap<Declaration, number>();
let count = 0;

/** `flow` after one more declaration. */
export function extended(flow: Flow, declaration: Declaration): Flow {
  serials.set(declaration, count++);
  return [declaration, ...flow.slice(0, CAPACITY - 1)];
}

/** Whether `later` is `earlier` and more, as the flow of a helper is to that of its caller. */
export function continues(later: Flow, earlier: Flow): boolean {
  if (later.length === 0 || later[0] === earlier[0]) return false;
  if (earlier.length === 0 || later.includes(earlier[0])) return true;
  const serialOf = (declaration: Declaration): number => serials.get(declaration) as number;
  const mayHaveForgotten = later.length === CAPACITY;
  return mayHaveForgotten && serialOf(later[CAPACITY - 1]) > serialOf(earlier[0]);
}
