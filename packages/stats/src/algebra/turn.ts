import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import { defineOperation, type OperationContext, Session } from "@m2js/client";

/** Throws unless `session` is one. */
export function checkSession(name: string, session: unknown): void {
  if (session instanceof Session) return;
  throw invalidArgument(
    `The first argument of ${name} is a session, from \`await connect()\`, not ${brief(session)}.`,
  );
}

/** Runs `work` as one call on the session: in its turn, and under its timeout and its signal. */
export function inTurn<T>(
  session: Session,
  signal: AbortSignal | undefined,
  work: (context: OperationContext) => Promise<T>,
): Promise<T> {
  const operation = defineOperation<() => Promise<unknown>>({
    name: "inTurn",
    run: work,
  });
  return operation.on(session.withOptions({ signal }))() as Promise<T>;
}
