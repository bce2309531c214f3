import { invalidArgument } from "@m2js/algebra-types/internal";
import { channelCases } from "./conformance/channel-cases.js";
import { exampleCases } from "./conformance/example-cases.js";
import { sessionCases } from "./conformance/session-cases.js";
import { type ConformanceOptions, runTrial } from "./conformance/trial.js";

export type { ConformanceOptions };

/** One test of the suite, for any test framework or for none. */
export interface ConformanceTest {
  readonly name: string;
  /** Opens channels of its own and closes them. Rejects with what the transport did wrong. */
  run(): Promise<void>;
}

/**
 * The tests that every transport must pass, against a real M2. Run them one at a time.
 * @example for (const { name, run } of conformanceTests({ transport })) test(name, run);
 */
export function conformanceTests(options: ConformanceOptions): ConformanceTest[] {
  const transport = options?.transport;
  if (typeof transport !== "function" && typeof transport?.open !== "function") {
    throw invalidArgument(
      "conformanceTests needs { transport }: a Transport, or a function that gives one.",
    );
  }
  const { timeout } = options;
  if (timeout !== undefined && !(timeout > 0 && timeout < 2 ** 31)) {
    throw invalidArgument(`timeout is ${timeout}. Give milliseconds, above 0 and below 2^31.`);
  }
  const cases = { ...channelCases, ...exampleCases, ...sessionCases };
  return Object.entries(cases).map(([name, body]) => ({
    name,
    run: () => runTrial(options, body),
  }));
}
