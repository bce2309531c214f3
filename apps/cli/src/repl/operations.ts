import { defineOperation, type Ref, type Session } from "@m2js/client";
import displayCode from "./display.m2";

/** Has M2 print a result as its own prompt would. `columns` is 0 where there is no terminal. */
export const display = defineOperation<
  (value: Ref, number: number, isQuiet: boolean, columns: number) => Promise<null>
>({ name: "display", code: displayCode });

const NAMES =
  "start -> select(flatten apply(dictionaryPath, keys), name -> substring(0, #start, name) === start)";

const namesFrom = defineOperation<(start: string) => Promise<string[]>>({
  name: "completions",
  run: (context, start) => context.call(NAMES, [start]) as Promise<string[]>,
});

/** The names that M2 knows now and that begin with `start`. It leaves `oo` alone. */
export async function completions(session: Session, start: string): Promise<string[]> {
  const names = await namesFrom.on(session)(start);
  return [...new Set(names)].filter((name) => !/\$|^m2js/.test(name)).sort();
}
