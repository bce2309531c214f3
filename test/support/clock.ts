import { onTestFinished, vi } from "vitest";

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

/**
 * Stops this program's timers for the running test, while sockets and processes stay real. Call it
 * before the timers are set. `vi.waitFor` and `expect.poll` move the clock a little at each look, so
 * give the code under test limits of minutes or hours.
 */
export function controlledClock() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval"] });
  const release = () => void vi.useRealTimers();
  onTestFinished(release);
  return {
    /** Lets this many milliseconds pass, and fires the timers that fall due. */
    advance: (duration: number) => vi.advanceTimersByTimeAsync(duration),
    /** Makes the timers that are set from now on real ones. */
    release,
  };
}
