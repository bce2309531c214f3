// The modules that M2 code in our other packages needs. A declaration file cannot name a `.m2` file, so each has its type here.
import type { M2Module } from "@m2js/protocol/internal";
import capabilities from "./host/capabilities.m2";
import helpers from "./host/helpers.m2";
import decomposition from "./operations/decomposition/results.m2";
import routes from "./routes/routes.m2";

export const capabilitiesModule: M2Module = capabilities;
export const helpersModule: M2Module = helpers;
export const decompositionModule: M2Module = decomposition;
export const routesModule: M2Module = routes;
