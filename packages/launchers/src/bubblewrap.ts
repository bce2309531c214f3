import { M2Error } from "@m2js/protocol";
import type { Launcher } from "./launcher.js";
import type { SandboxLimits } from "./limits.js";

/** How to set up a bubblewrap sandbox. */
export interface BubblewrapOptions extends SandboxLimits {
  /** More host files or folders to show, read-only and at the same absolute paths. */
  readonly readOnly?: readonly string[];
  /** The `bwrap` program; looked for on the host's `PATH` unless given. */
  readonly bwrapPath?: string;
}

/** Runs M2 in a bubblewrap sandbox. */
export function bubblewrap(_options: BubblewrapOptions = {}): Launcher {
  return {
    name: "bubblewrap",
    open: () =>
      Promise.reject(new M2Error("connection", "The bubblewrap launcher is not written yet.")),
  };
}
