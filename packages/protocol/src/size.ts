import type { Rule } from "@m2js/algebra-types/internal";

const UNITS = "KMGT";

/** An amount, and perhaps a unit: `512M`, `1.5 GiB`. */
const WRITTEN_SIZE = /^(\d+(?:\.\d+)?) ?(?:([KMGT])(?:i?B)?)?$/i;

/** The bytes in a number, or in text such as `"512M"` (powers of 1024). Anything else gives NaN. */
export function bytesIn(size: unknown): number {
  if (typeof size === "number") return Math.ceil(size);
  if (typeof size !== "string") return Number.NaN;
  const [, amount, unit] = WRITTEN_SIZE.exec(size.trim()) ?? [];
  const power = unit ? UNITS.indexOf(unit.toUpperCase()) + 1 : 0;
  return Math.ceil(Number(amount) * 1024 ** power);
}

/** A number of bytes as people write it. */
export function showSize(bytes: number): string {
  const power = bytes >= 2 ** 30 ? 3 : 2;
  return `${Number((bytes / 1024 ** power).toFixed(2))} ${UNITS[power - 1]}iB`;
}

/** The rule for an option that is an amount of memory or disk. */
export const SIZE: Rule = {
  expected: 'at least 1 MiB, in bytes or as text such as "512M" or "2G"',
  test: (value) => bytesIn(value) >= 2 ** 20 && bytesIn(value) <= Number.MAX_SAFE_INTEGER,
};
