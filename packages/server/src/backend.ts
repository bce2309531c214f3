import { bubblewrap, checkSandbox, container } from "@m2js/launchers";
import { findM2, localSpawn } from "@m2js/local-spawn";
import { M2Error, type Transport } from "@m2js/protocol";
import type { Settings } from "./settings.js";

/** Where the server's M2 processes come from. */
export interface Backend {
  readonly name: string;
  readonly transport: Transport;
  /** Throws unless M2 runs there. */
  check(): Promise<void>;
}

const LAUNCHERS = { bubblewrap, container, none: () => undefined };

/** The user's own transport, or M2 on this machine in the chosen sandbox. */
export function chooseBackend({ backend, sandbox = "bubblewrap", m2Path }: Settings): Backend {
  // Not tried out first: it may be a cluster with hours of queue.
  if (backend) return { name: backend.name, transport: backend, check: async () => {} };
  // A wrong path is thrown as such, and not blamed on the sandbox.
  findM2(m2Path);
  const launcher = typeof sandbox === "string" ? LAUNCHERS[sandbox]() : sandbox;
  const transport = localSpawn({ m2Path, launcher });
  return {
    name: launcher?.name ?? "no sandbox",
    transport,
    async check() {
      const result = await checkSandbox(transport);
      if (result.ok) return;
      const message = launcher
        ? `The server did not start, because Macaulay2 does not run in the ${launcher.name} sandbox. ${result.problem}\nMacaulay2 code can run shell commands. Only if every client may do so as this user, go without a sandbox: --sandbox none, or \`sandbox: "none"\`.`
        : `The server did not start. ${result.problem}`;
      throw new M2Error("not-found", message);
    },
  };
}
