// A server cannot tell a program that has ended from a link that is cut, and would keep a
// resumable session for it. So those sessions are closed as the program, or the page, ends.

interface Host {
  readonly process?: { on?(event: "exit", listener: () => void): void };
  addEventListener?(event: "pagehide", listener: (event: { persisted: boolean }) => void): void;
}

const farewells = new Set<() => void>();
let isListening = false;

function sayAll(): void {
  for (const farewell of farewells) farewell();
}

/** Has `farewell` called when the program ends, and gives the way to take that back. */
export function atProgramEnd(farewell: () => void): () => void {
  if (!isListening) {
    isListening = true;
    const host = globalThis as Host;
    host.process?.on?.("exit", sayAll);
    // A page that the browser keeps may come back.
    host.addEventListener?.("pagehide", ({ persisted }) => persisted || sayAll());
  }
  farewells.add(farewell);
  return () => farewells.delete(farewell);
}
