import {
  provideCheckpoints,
  provideDefaultSession,
  provideFlowTracker,
} from "@m2js/client/internal";
import { chooseTransport } from "./choose-transport.js";
import { provideChooser } from "./connect.js";
import { defaultSession } from "./default-session.js";
import { followDownwards } from "./flows/downwards.js";
import { followThroughAwaits } from "./flows/through-awaits.js";
import { abortOnCtrlCInRepl } from "./node-repl.js";

export { bubblewrap, container, type Launcher, slurm } from "@m2js/launchers";
export { localSpawn } from "@m2js/local-spawn";
export * from "./api.js";
export { chooseTransport };

provideChooser(chooseTransport);
provideDefaultSession(defaultSession);
abortOnCtrlCInRepl();
provideCheckpoints(async (path, job) => {
  const { openCheckpointFile } = await import("./checkpoint-file.js");
  return openCheckpointFile(path, job);
});

// Deno and Bun have AsyncLocalStorage, but their promise hooks do nothing.
const hasPromiseHooks = !process.versions.deno && !process.versions.bun;
provideFlowTracker(hasPromiseHooks ? followThroughAwaits() : followDownwards());
