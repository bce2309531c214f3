import { defineOperation, type Ref, type Session } from "@m2js/client";
import { NAMES_STARTING } from "@m2js/client/internal";
import displayModule from "./display.m2";

/** Has M2 print a result as its own prompt would. `columns` is 0 where there is no terminal. */
export const display = defineOperation<
  (value: Ref, number: number, isQuiet: boolean, columns: number) => Promise<null>
>({ name: "display", code: "printAsPrompt", needs: [displayModule] });

const namesFrom = defineOperation<(start: string) => Promise<string[]>>({
  name: "completions",
  run: (context, start) => context.apply(NAMES_STARTING, [start]) as Promise<string[]>,
});

/** The names that have values now and that begin with `start`. It leaves `oo` alone. */
export async function completions(session: Session, start: string): Promise<string[]> {
  return (await namesFrom.on(session)(start)).sort();
}
