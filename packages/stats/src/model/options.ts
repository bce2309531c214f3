import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import * as z from "zod";

/** A factor or a level, by position or by name. */
export const reference = z.union([z.int(), z.string()]);

/** A whole number from 1 up. */
export const positiveInteger = z.int().positive().describe("a whole number above 0");

/**
 * Throws unless `value` is an object with only the fields of `shape`. Each field's description
 * completes "… must be" in the message.
 */
export function checkFields(what: string, value: unknown, shape: Record<string, z.ZodType>): void {
  const issue = z.strictObject(shape).partial().safeParse(value).error?.issues[0];
  if (!issue) return;
  if (issue.path.length > 0) {
    const name = String(issue.path[0]);
    const given = (value as Record<string, unknown>)[name];
    const shown = typeof given === "object" && given !== null ? "" : `, not ${brief(given)}`;
    throw invalidArgument(`In ${what}, ${name} must be ${shape[name].description}${shown}.`);
  }
  if (issue.code !== "unrecognized_keys") {
    throw invalidArgument(`Give ${what} as an object, not ${brief(value)}.`);
  }
  throw invalidArgument(
    `${brief(issue.keys[0])} is unknown in ${what}. Use ${Object.keys(shape).join(", ")}.`,
  );
}
