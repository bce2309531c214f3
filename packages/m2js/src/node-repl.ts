import { provideInterruption } from "@m2js/client/internal";

/**
 * At Ctrl-C, Node's REPL only stops waiting. The call would run on, and every later one would wait
 * behind it. So there, Ctrl-C also aborts the calls made so far.
 */
export function abortOnCtrlCInRepl(): void {
  // The REPL keeps its last error in this global.
  if (!("_error" in globalThis) || !process.stdin.isTTY) return;
  let controller = new AbortController();
  let isTyping = false;
  provideInterruption(() => controller.signal);
  process.stdin.on("keypress", (_text: string, key?: { name?: string; ctrl?: boolean }) => {
    const isCtrlC = key?.ctrl === true && key.name === "c";
    // In a half-typed line Ctrl-C clears the line, and work in the background goes on.
    if (isCtrlC && !isTyping) {
      controller.abort(new DOMException("Interrupted by Ctrl-C.", "AbortError"));
      controller = new AbortController();
    }
    isTyping = !isCtrlC && key?.name !== "return" && key?.name !== "enter";
  });
}
