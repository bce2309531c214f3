// Needs: node
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";

// Each text is read by a process of its own, which the system ends if it goes past either cap.
const PROCESSOR_SECONDS = 10;
const HEAP_MEGABYTES = 400;

const [{ text: PROGRAM }] = buildSync({
  stdin: {
    contents: `
      import { parse, parsePolynomial } from "@m2js/parser";
      const [ring, text] = process.argv.slice(2);
      try {
        if (ring) parsePolynomial(text, parse(ring));
        else String(parse(text));
        console.log("read");
      } catch (error) {
        console.log(error.code ?? error);
      }`,
    resolveDir: fileURLToPath(new URL(".", import.meta.url)),
  },
  tsconfig: fileURLToPath(new URL("../../../tsconfig.json", import.meta.url)),
  bundle: true,
  write: false,
}).outputFiles;

function outcome(ring: string, text: string): string {
  const node = [process.execPath, `--max-old-space-size=${HEAP_MEGABYTES}`, "-", ring, text];
  const capped = ["-c", `ulimit -t ${PROCESSOR_SECONDS} && exec "$@"`, "sh", ...node];
  const { stdout, signal } = spawnSync("/bin/sh", capped, { input: PROGRAM, encoding: "utf8" });
  return signal ?? stdout.trim();
}

const each = (count: number, part: (n: number) => string, between = ""): string =>
  Array.from({ length: count }, (_, index) => part(index + 1)).join(between);

const R = "QQ[x,y,z]";

it.each([
  ["the deepest nesting", R, `${"(".repeat(256)}x${")".repeat(256)}`],
  ["the largest exponent", R, "(x*y)^2147483647"],
  ["the longest number", R, "2^4194303"],
  ["the highest precision", "RR_4194304[x]", "x/3"],
  ["a fraction of 230,000 bits", R, "(3^100000+1)/(5^100000+2)"],
  [
    "a fraction of degree 1,000",
    `frac(${R})`,
    `(${each(1000, (n) => `${n}x^${n}`, "+")})/(x+2)^1000`,
  ],
])("reads %s", (_, ring, text) => expect(outcome(ring, text)).toBe("read"));

it.each([
  ["one bit too many", R, "2^4194304"],
  ["a long chain of products", R, "(x+y+z+1)".repeat(400)],
  ["a product with millions of terms", R, each(22, (n) => `(x^${2 ** n}+1)`)],
  ["many long coefficients", R, "2^4000000*(x+1)^1000"],
  ["many steps on a long number", R, `1/3^900000${"+1".repeat(2000)}`],
  ["a power of complex numbers", "CC[x,y,z]", "(x+y+z+1)^45"],
  ["a gcd of a high degree", `frac(${R})`, "(x^1000000000+1)/(x+1)"],
  ["a long reduction", "QQ[x,y,z,w]/(x-y-z-w-1)", "(x^64)^9"],
  ["long lists of exponents", "QQ[x_1..x_99999]", each(900, (n) => `x_${n}`, "+")],
  ["a hard Gröbner basis", "", "ZZ[x,y]/(3^100000*x+y,5^70000*x+1)"],
  ["a vast Betti diagram", "", "new BettiTally from {(0,{0},0)=>1,(2000000000,{0},0)=>1}"],
])("refuses %s", (_, ring, text) => expect(outcome(ring, text)).toBe("limit"));
