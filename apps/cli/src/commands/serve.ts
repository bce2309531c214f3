import type { M2Server } from "@m2js/server";
import type { Command } from "commander";
import { addFlags } from "./serve/flags.js";

const HELP = `
Each flag is also an environment variable (--idle-timeout is M2JS_SERVER_IDLE_TIMEOUT) and a key
of the config file (idleTimeout). Names of lists are plural there (M2JS_SERVER_TOKENS, tokens).
A flag comes first, then the environment, then the file. A time is milliseconds, or has a unit:
30s, 5m, 2h, 1d.

SIGTERM drains the server. Ctrl-C, or a second SIGTERM, closes it at once.`;

/** Resolves when a signal has shut the server down. */
async function untilStopped(
  server: M2Server,
  drain: Parameters<M2Server["drain"]>[0],
): Promise<void> {
  await new Promise((resolve) => {
    const close = (): void => resolve(server.close());
    process.once("SIGINT", close);
    process.once("SIGTERM", () => {
      process.once("SIGTERM", close);
      resolve(server.drain(drain));
    });
  });
}

/** Adds `m2js serve`. */
export function registerServe(program: Command): void {
  const command = program
    .command("serve")
    .description("give each client that connects a fresh, sandboxed Macaulay2")
    .addHelpText("after", HELP);
  addFlags(command);
  command.action(async () => {
    const [{ startServer }, { readConfiguration }, { serverOptions }] = await Promise.all([
      import("@m2js/server"),
      import("./serve/configuration.js"),
      import("./serve/server-options.js"),
    ]);
    const configuration = readConfiguration(command, process.env);
    const server = await startServer(serverOptions(configuration));
    const stopped = untilStopped(server, {
      delay: configuration.drainDelay,
      timeout: configuration.drainTimeout,
    });
    const lines = [
      `Listening on ${server.url}`,
      ["0.0.0.0", "::"].includes(configuration.host ?? "") &&
        "and on every other address of this machine",
      server.websocketUrl && `WebSocket on ${server.websocketUrl}`,
      server.monitoringUrl && `Health and metrics on ${server.monitoringUrl}`,
      server.m2rPort && `m2r on port ${server.m2rPort}`,
    ];
    process.stdout.write(`${lines.filter(Boolean).join("\n")}\n`);
    await stopped;
  });
}
