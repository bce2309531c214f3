export type { QueueStatus } from "@m2js/protocol";
export { type BubblewrapOptions, bubblewrap } from "./bubblewrap.js";
export { checkSandbox, type SandboxCheck } from "./check-sandbox.js";
export { type ContainerOptions, container } from "./container.js";
export type { Launcher, LaunchHost } from "./launcher.js";
export type { SandboxLimits } from "./limits.js";
export type { Size } from "./options.js";
export { type SlurmOptions, slurm } from "./slurm.js";
