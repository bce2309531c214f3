import { NAMES_STARTING } from "@m2js/client/internal";
import { defineOperation, type Ref } from "m2js";
import displayModule from "./display.m2";

/** A result's class, its text, and its LaTeX if typesetting suits it. */
export type Display = readonly [type: string, text: string, latex: string | null];

/** Keeps a result as `o1`, `o2`, …, and describes it. Past `longest` characters it has no LaTeX. */
export const display = defineOperation<
  (
    value: Ref,
    number: number,
    isQuiet: boolean,
    columns: number,
    longest: number,
  ) => Promise<Display | null>
>({ name: "display", code: "displayOf", needs: [displayModule] });

/** The names that have values now and that begin with some text. */
export const namesStarting = defineOperation<(start: string) => Promise<string[]>>({
  name: "completions",
  run: (context, start) => context.apply(NAMES_STARTING, [start]) as Promise<string[]>,
});
