/** Fails with `complaint` unless `condition` holds. */
export function check(condition: unknown, complaint: string): asserts condition {
  if (!condition) throw new Error(complaint);
}

const show = (value: unknown): string =>
  Array.isArray(value) ? `[${value.map(show).join(", ")}]` : String(value);

/** Fails unless `actual` prints as `expected`. The message shows where they first differ. */
export function checkText(what: string, actual: unknown, expected: string): void {
  const text = show(actual);
  if (text === expected) return;
  let at = 0;
  while (text[at] === expected[at]) at++;
  const near = (whole: string): string =>
    JSON.stringify(whole.slice(Math.max(0, at - 30), at + 30));
  throw new Error(
    `Wrong ${what}: got ${near(text)} for ${near(expected)} (first difference at ${at}; length ${text.length} for ${expected.length}).`,
  );
}

/** What `call` rejects with. Fails if it resolves. */
export async function rejection(what: string, call: PromiseLike<unknown>): Promise<unknown> {
  try {
    await call;
  } catch (error) {
    return error;
  }
  throw new Error(`${what} should have failed, and did not.`);
}

/** Fails unless `call` rejects with an `M2Error` that has one of `codes`. */
export async function checkFails(
  what: string,
  call: PromiseLike<unknown>,
  ...codes: string[]
): Promise<Error> {
  const error = await rejection(what, call);
  check(
    error instanceof Error && "code" in error && codes.includes(String(error.code)),
    `${what} should fail with ${codes.join(" or ")}, but failed with: ${error}`,
  );
  return error;
}
