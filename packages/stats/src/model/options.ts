import { checkOptions, type Rule } from "@m2js/algebra-types/internal";
import * as z from "zod";

/** A factor or a level, by position or by name. */
export const reference = z.union([z.int(), z.string()]);

/** A whole number from 1 up. */
export const positiveInteger = z.int().positive().describe("a whole number above 0");

/** What makes a table extreme. */
export const statisticField = z
  .enum(["probability", "pearson", "deviance"])
  .describe('"probability", "pearson" or "deviance"');

/** `checkOptions`, with a schema for each rule. Its description completes "… must be" in the message. */
export function checkFields(owner: string, value: unknown, shape: Record<string, z.ZodType>): void {
  const ruleOf = (schema: z.ZodType): Rule => ({
    expected: String(schema.description),
    test: (field) => schema.safeParse(field).success,
  });
  const rules = Object.entries(shape).map(([name, schema]) => [name, ruleOf(schema)]);
  checkOptions(owner, value, Object.fromEntries(rules));
}
