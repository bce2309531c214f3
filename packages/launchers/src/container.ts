import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { M2Error } from "@m2js/protocol";
import { checkOptions } from "@m2js/protocol/internal";
import type { Evidence } from "./evidence.js";
import { LaunchedChannel } from "./launched-channel.js";
import type { Launcher } from "./launcher.js";
import {
  explainLimit,
  LIMIT_RULES,
  type Limits,
  NOBODY,
  resolveLimits,
  SANDBOX_ENVIRONMENT,
  type SandboxLimits,
} from "./limits.js";
import { ARGUMENTS, NAME } from "./options.js";
import script from "./scripts/container.sh";
import reaper from "./scripts/reap-container.sh";
import { m2Command, newMark, supervised, tetheredCommand } from "./scripts.js";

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

function sandboxArguments({ memory, cpuSeconds, processes, disk }: Limits): string[] {
  return [
    ...["--rm", "--interactive", "--pull=never", "--stop-timeout=0"],
    // The engine would keep all that M2 prints on the host's disk.
    "--log-driver=none",
    ...["--network=none", "--ipc=none", "--hostname=m2js", `--user=${NOBODY}:${NOBODY}`],
    ...["--cap-drop=ALL", "--security-opt=no-new-privileges", "--read-only"],
    ...[`--tmpfs=/tmp:rw,size=${disk},mode=1777`, "--workdir=/tmp"],
    ...[`--memory=${memory}`, `--memory-swap=${memory}`, `--pids-limit=${processes}`],
    ...[
      `--ulimit=cpu=${cpuSeconds}:${cpuSeconds}`,
      "--ulimit=nofile=1024:1024",
      "--ulimit=core=0:0",
    ],
    // Both engines hand proxy settings, passwords and all, to a container.
    "--entrypoint=/usr/bin/env",
  ];
}

/** An engine that may not use cgroups warns, and runs the container without its limits. */
const LIMITS_IGNORED = /limit(s|ation)? .*(discarded|ignored)/i;

function explainFailure({ missing, complaint, engine }: Evidence, image: string): M2Error {
  // Each way of installing puts this package somewhere else.
  const folder = dirname(dirname(fileURLToPath(import.meta.url)));
  // Docker looks only for a Dockerfile, unless told.
  const build = `Build the image with \`${engine} build --tag ${image} --file "${folder}/Containerfile" "${folder}"\`, or name another in the image option.`;
  if (missing === "M2") {
    return new M2Error(
      "not-found",
      `The image ${image} has no M2 in /usr/bin or /usr/local/bin. ${build}`,
    );
  }
  if (missing) {
    return new M2Error(
      "not-found",
      `The container engine ${missing} was not found. Install Podman or Docker, or give its path in the engine option.`,
    );
  }
  if (/image not known|no such image|unable to find image/i.test(complaint)) {
    return new M2Error("not-found", `The container engine has no image ${image}. ${build}`);
  }
  return new M2Error(
    "connection",
    `The container did not start:\n${complaint}\nCheck that this user can run containers with limits on memory and processes: \`${engine} run --rm --memory 1g --pids-limit 64 ${image} true\`.`,
  );
}

/**
 * Runs M2 in a Docker or Podman container: no network, no host files, an empty environment, and
 * never as root. This package's Containerfile builds the image. The host needs no M2.
 * @example const transport = localSpawn({ launcher: container({ memory: "1G" }) });
 */
export function container(options: ContainerOptions = {}): Launcher {
  checkOptions("container", options, {
    ...LIMIT_RULES,
    image: NAME,
    engine: NAME,
    engineArguments: ARGUMENTS,
    runArguments: ARGUMENTS,
  });
  const { image = "m2js-sandbox", engine = "", engineArguments = [], runArguments = [] } = options;
  const limits = resolveLimits(options);
  return {
    name: "container",
    open(host, { signal } = {}) {
      const mark = newMark();
      const name = `m2js-${newMark()}`;
      let warning: string | undefined;
      return LaunchedChannel.open(
        host,
        {
          mark,
          command: tetheredCommand(script, reaper, mark, [
            ...[name, engine, ...engineArguments],
            ...["run", `--name=${name}`, ...sandboxArguments(limits), ...runArguments],
            ...[image, "-i", ...SANDBOX_ENVIRONMENT, ...supervised(mark, "INT", m2Command())],
          ]),
          relaysInterrupts: true,
          onNote({ kind, text }) {
            if (kind === "message" && LIMITS_IGNORED.test(text)) warning = text;
            if (kind !== "started" || !warning) return;
            throw new M2Error(
              "connection",
              `The container engine does not enforce the sandbox's limits:\n${warning}\nGive it the memory and pids controllers of cgroups v2, or use bubblewrap.`,
            );
          },
          explainFailure: (evidence) => explainFailure(evidence, image),
          explainDeath: (evidence) => explainLimit(evidence, limits),
        },
        signal,
      );
    },
  };
}
