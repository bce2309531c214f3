import { M2Error } from "@m2js/algebra-types";

// M2 walks a list, a sum or a nest of brackets by recursion, and crashes when its stack is full.
// With the usual stack of 8 MiB, M2 1.21 crashes a few per cent above these counts.
const MOST = {
  "items in one list": 170_000,
  "terms in one sum": 46_000,
  "factors in one product": 46_000,
  "statements in one pair of brackets": 55_000,
  "levels of brackets": 70_000,
};

/** Shorter code cannot reach any of them. */
const SAFE_LENGTH = 70_000;

/** What stands side by side in one pair of brackets, or at the top level. */
class Counts {
  statements = 0;
  items = 0;
  terms = 0;
  factors = 0;
}

function check(what: keyof typeof MOST, count: number): void {
  if (count <= MOST[what]) return;
  throw new M2Error(
    "limit",
    `This code has over ${MOST[what]} ${what}, which would crash Macaulay2. Pass large data as a value in a template, where it can have any size, or split it.`,
  );
}

/** A bracket or separator, or an operator that follows an operand. A line end after an operand is a mark too. */
const MARK = /[()[\]{},;]|(?<=[\p{L}\d')\]}][ \t]{0,8})[-+*/|\n]/gu;

/** Throws a `limit` error for code that M2 would crash on. What matches `quoted` is no code. */
export function checkDepth(code: string, quoted: RegExp): void {
  if (code.length < SAFE_LENGTH) return;
  const outer: Counts[] = [];
  let counts = new Counts();
  for (const [mark] of code.replace(quoted, "s").matchAll(MARK)) {
    if ("([{".includes(mark)) {
      outer.push(counts);
      check("levels of brackets", outer.length);
      counts = new Counts();
    } else if (")]}".includes(mark)) counts = outer.pop() ?? counts;
    else if (";\n".includes(mark) && outer.length === 0) counts = new Counts();
    else if (mark === ";") {
      check("statements in one pair of brackets", ++counts.statements);
      counts.items = counts.terms = counts.factors = 0;
    } else if (mark === ",") {
      check("items in one list", ++counts.items);
      counts.terms = counts.factors = 0;
    } else if ("+-|".includes(mark)) {
      check("terms in one sum", ++counts.terms);
      counts.factors = 0;
    } else if (mark !== "\n") check("factors in one product", ++counts.factors);
  }
}
