import { M2Error } from "@m2js/protocol";
import { checkOptions, type Rule } from "@m2js/protocol/internal";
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
import { isWord, NAME } from "./options.js";
import script from "./scripts/bubblewrap.sh";
import watcher from "./scripts/watch-sandbox.sh";
import { compact, m2Command, newMark, scriptCommand, supervised } from "./scripts.js";

/** How to set up a bubblewrap sandbox. */
export interface BubblewrapOptions extends SandboxLimits {
  /** More host files or folders to show, read-only and at the same absolute paths. */
  readonly readOnly?: readonly string[];
  /** The `bwrap` program; looked for on the host's `PATH` unless given. */
  readonly bwrapPath?: string;
}

const ABSOLUTE_PATHS: Rule = {
  expected: 'an array of absolute paths, each starting with "/"',
  test: (value) => Array.isArray(value) && value.every((path) => isWord(path) && path[0] === "/"),
};

/** Programs and what they load. Not all of /usr: people keep settings and sources there. */
const SYSTEM_PATHS = [
  ...["", "/usr", "/usr/local"].flatMap((prefix) =>
    ["bin", "lib", "lib64", "libexec", "share"].map((folder) => `${prefix}/${folder}`),
  ),
  "/etc/alternatives",
  "/etc/ld.so.cache",
];

function sandboxArguments(limits: Limits, readOnly: readonly string[]): string[] {
  return [
    ...["--unshare-all", "--unshare-user", "--die-with-parent", "--cap-drop", "ALL"],
    // In a user namespace of its own, a session could mount a /tmp of any size.
    "--disable-userns",
    ...["--uid", NOBODY, "--gid", NOBODY, "--hostname", "m2js"],
    ...SYSTEM_PATHS.flatMap((path) => ["--ro-bind-try", path, path]),
    ...["--proc", "/proc", "--dev", "/dev"],
    ...["--size", String(limits.disk), "--tmpfs", "/tmp", "--chdir", "/tmp"],
    ...readOnly.flatMap((path) => ["--ro-bind", path, path]),
    ...["--remount-ro", "/dev", "--remount-ro", "/"],
    ...["--", "/usr/bin/env", ...SANDBOX_ENVIRONMENT],
    // Set inside, the limit on processes counts only this sandbox's.
    ...["prlimit", `--nproc=${limits.processes}`, `--data=${limits.memory}`],
    ...[`--cpu=${limits.cpuSeconds}`, "--nofile=1024", "--core=0", "--"],
  ];
}

/** Under Ubuntu's AppArmor rule bubblewrap gets its namespace, and then may do nothing in it. */
const DENIED_BY_APPARMOR =
  /uid map: permission denied|RTM_NEW(ADDR|LINK): operation not permitted/i;

/** deploy/m2js-bwrap.apparmor, which an installed package does not have at hand. */
const APPARMOR_PROFILE =
  "abi <abi/4.0>, profile m2js-bwrap /usr/bin/bwrap flags=(unconfined) { userns, }";

const APPARMOR_REMEDY = `AppArmor forbids bubblewrap its user namespaces, as it does on Ubuntu 24.04. Allow them with this profile, once:

  echo '${APPARMOR_PROFILE}' | sudo tee /etc/apparmor.d/m2js-bwrap && sudo apparmor_parser --replace /etc/apparmor.d/m2js-bwrap
`;

const REMEDIES: readonly (readonly [RegExp, string])[] = [
  [/unknown option/i, "It needs bubblewrap 0.8 or later. Upgrade it, or use a container."],
  [
    /source path/i,
    "Each readOnly path must exist and, when root starts the sandbox, be open to the user nobody.",
  ],
  [/fork/i, "Raise the sandbox's processes option."],
  [
    /namespace|uid map|not permitted|permission denied/i,
    "It needs unprivileged user namespaces: set the sysctls user.max_user_namespaces above 0 and kernel.unprivileged_userns_clone to 1. Otherwise use a container.",
  ],
];

function explainFailure({ missing, complaint }: Evidence, m2Path: string): M2Error {
  if (missing === m2Path) {
    return new M2Error(
      "not-found",
      `Macaulay2 (${missing}) was not found in the bubblewrap sandbox, which shows only system folders. Install it under /usr, or add the folder that it is installed in to the sandbox's readOnly option.`,
    );
  }
  if (missing) {
    return new M2Error(
      "not-found",
      `The bubblewrap sandbox needs ${missing}, which was not found. On Linux, install it with \`sudo apt-get install bubblewrap util-linux\` or the like. On other systems use a container.`,
    );
  }
  if (DENIED_BY_APPARMOR.test(complaint)) {
    return new M2Error("connection", `${APPARMOR_REMEDY}\nBubblewrap said: ${complaint}`);
  }
  const remedy =
    REMEDIES.find(([cause]) => cause.test(complaint))?.[1] ?? "Correct that, or use a container.";
  return new M2Error(
    "connection",
    `The bubblewrap sandbox did not start:\n${complaint}\n${remedy}`,
  );
}

/**
 * Runs M2 in a bubblewrap sandbox: no network, no host files but read-only system folders, an
 * empty environment, no other processes in sight, and never as root. It needs Linux and bubblewrap 0.8.
 * @example const transport = localSpawn({ launcher: bubblewrap({ memory: "1G" }) });
 */
export function bubblewrap(options: BubblewrapOptions = {}): Launcher {
  checkOptions("bubblewrap", options, {
    ...LIMIT_RULES,
    readOnly: ABSOLUTE_PATHS,
    bwrapPath: NAME,
  });
  const limits = resolveLimits(options);
  const args = [
    ...[
      options.bwrapPath ?? "bwrap",
      compact(watcher),
      String(limits.memory),
      String(limits.cpuSeconds),
    ],
    ...sandboxArguments(limits, options.readOnly ?? []),
  ];
  return {
    name: "bubblewrap",
    open(host, { signal } = {}) {
      const mark = newMark();
      const { m2Path = "M2" } = host;
      return LaunchedChannel.open(
        host,
        {
          mark,
          command: scriptCommand(script, mark, [
            ...args,
            ...supervised(mark, "INT", m2Command(m2Path)),
          ]),
          relaysInterrupts: false,
          explainFailure: (evidence) => explainFailure(evidence, m2Path),
          explainDeath: (evidence) => explainLimit(evidence, limits),
        },
        signal,
      );
    },
  };
}
