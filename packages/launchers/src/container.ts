import { M2Error } from "@m2js/protocol";
import type { Launcher } from "./launcher.js";
import type { SandboxLimits } from "./limits.js";

/** How to set up a container. */
export interface ContainerOptions extends SandboxLimits {
  /** An image that the engine already has, with `M2` on its `PATH`. The default is `"m2js-sandbox"`. */
  readonly image?: string;
  /** `"podman"`, `"docker"`, or the path of either. The default is Podman if installed, else Docker. */
  readonly engine?: string;
  /** Arguments for the engine that go before its subcommand, such as `["--runtime", "runc"]`. */
  readonly engineArguments?: readonly string[];
  /** More arguments for the engine's `run`, such as `["--cpus", "1"]`. */
  readonly runArguments?: readonly string[];
}

/** Runs M2 in a Docker or Podman container. */
export function container(_options: ContainerOptions = {}): Launcher {
  return {
    name: "container",
    open: () =>
      Promise.reject(new M2Error("connection", "The container launcher is not written yet.")),
  };
}
