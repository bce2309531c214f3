import { defineOperation, type Ref, type Session } from "@m2js/client";
import displayCode from "./display.m2";

/** Has M2 print a result as its own prompt would. `columns` is 0 where there is no terminal. */
export const display = defineOperation<
  (value: Ref, number: number, isQuiet: boolean, columns: number) => Promise<null>
>({ name: "display", code: displayCode });

const NAMES =
  "start -> select(flatten apply(dictionaryPath, keys), name -> substring(0, #start, name) === start)";

/** The names that M2 knows now and that begin with `start`. It leaves `oo` alone. */
export async function completions(session: Session, start: string): Promise<string[]> {
  let names: string[] = [];
  const ask = defineOperation<() => Promise<null>>({
    name: "completions",
    // A result would become `oo`, but the calls that prepare for one do not count.
    code: "() -> null",
    async prepare(context) {
      names = (await context.call(NAMES, [start])) as string[];
      return [];
    },
  });
  await ask.on(session)();
  return [...new Set(names)].filter((name) => !/\$|^m2js/.test(name)).sort();
}
