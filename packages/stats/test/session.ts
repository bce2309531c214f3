import { Session } from "@m2js/client";
import { localSpawn } from "@m2js/local-spawn";
import { afterAll } from "vitest";

/** A session on the real M2 that ends with the test file. */
export function testSession(m2Path?: string): Session {
  const session = new Session(localSpawn({ m2Path }));
  afterAll(() => session.close());
  return session;
}
