import { provideDefaultSession } from "@m2js/client/internal";
import { chooseTransport } from "./choose-transport.js";
import { provideChooser } from "./connect.js";
import { defaultSession } from "./default-session.js";

export { bubblewrap, container, type Launcher, slurm } from "@m2js/launchers";
export { localSpawn } from "@m2js/local-spawn";
export * from "./api.js";
export { chooseTransport };

provideChooser(chooseTransport);
provideDefaultSession(defaultSession);
