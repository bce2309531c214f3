// What a call tells its user besides the result: warnings, and the routes that it takes.
import type { RouteListener } from "../process/call-notes.js";
import { environmentVariable } from "../process/environment.js";
import { runSeed } from "../process/seed.js";
import type { CallOptions, RouteOutcome, Trace } from "../session/options.js";

const printed = new Set<string>();

/** A warning goes to `onWarning`, or else to `onOutput`, or else once to the console. */
export function warn({ onWarning, onOutput }: CallOptions, message: string): void {
  if (onWarning) onWarning(message);
  else if (onOutput) onOutput(`-- warning: ${message}\n`);
  else if (!printed.has(message)) {
    printed.add(message);
    console.warn(`m2js: ${message}`);
  }
}

function print({ route, milliseconds, outcome, reason, seed }: Trace): void {
  const why = reason === undefined ? "" : `: ${reason}`;
  console.error(`m2js: ${route} ${outcome} after ${milliseconds} ms (seed ${seed})${why}`);
}

/** Times the routes of one call, and reports each when it ends. */
export class RouteTimer implements RouteListener {
  readonly #starts = new Map<string, number>();

  private constructor(private readonly listeners: readonly ((trace: Trace) => void)[]) {}

  /** `undefined` if nobody listens. */
  static for({ onTrace }: CallOptions): RouteTimer | undefined {
    const isPrinted = (environmentVariable("M2JS_TRACE") ?? "0") !== "0";
    const listeners = [...(isPrinted ? [print] : []), ...(onTrace ? [onTrace] : [])];
    return listeners.length > 0 ? new RouteTimer(listeners) : undefined;
  }

  start(route: string): void {
    this.#starts.set(route, performance.now());
  }

  end(route: string, outcome: RouteOutcome, reason?: string): void {
    const start = this.#starts.get(route);
    if (start === undefined) return;
    this.#starts.delete(route);
    const milliseconds = Math.round(performance.now() - start);
    const trace = { route, milliseconds, outcome, ...(reason && { reason }), seed: runSeed() };
    for (const listener of this.listeners) listener(trace);
  }

  /** Reports the routes that an error, a timeout or an abort has cut short. */
  endAll(): void {
    for (const route of this.#starts.keys()) this.end(route, "lost", "the call ended first");
  }
}
