import type { Flow, FlowTracker } from "@m2js/client/internal";
import { extended, storage, storedFlow } from "./storage.js";

/**
 * Follows flows with AsyncLocalStorage alone, for runtimes that have no promise hooks. There an
 * awaited helper looks like a concurrent job. So a flow goes on as the latest one that branched off
 * from it, which keeps sequential programs right, and also concurrent jobs that each declare a ring.
 */
export function followDownwards(): FlowTracker {
  const branches = new WeakMap<Flow, Flow>();
  const current = (): Flow => {
    let flow = storedFlow();
    for (let next = branches.get(flow); next; next = branches.get(flow)) flow = next;
    return flow;
  };
  return {
    current,
    within: (flow, work) => storage.run(flow, work),
    declare(declaration, start) {
      const before = storedFlow();
      const after = extended(current(), declaration);
      // While a flow's own declaration is pending, another one can only be that of a job beside it.
      const isBeside = before.length > 0 && before[0].ring === undefined;
      if (before.length > 0 && !isBeside) branches.set(before, after);
      storage.enterWith(after);
      return start();
    },
  };
}
