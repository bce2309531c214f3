export { type FoundM2, findM2, INSTALL_ADVICE } from "./find-m2.js";
export { type LocalSpawnOptions, localSpawn } from "./local-spawn.js";
