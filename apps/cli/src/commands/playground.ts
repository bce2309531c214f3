import type { PlaygroundOptions } from "@m2js/playground";
import { type Command, InvalidArgumentError, Option } from "commander";
import { flagValue } from "./serve/flags.js";

function readPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

/** Adds `m2js playground`. */
export function registerPlayground(program: Command): void {
  const sandboxes = ["bubblewrap", "container", "none"];
  const command = program
    .command("playground")
    .description("serve a page for systems, tables and M2 code, on this machine only")
    .option("--port <port>", "the port; 0 picks a free one (27440, if it is free)", readPort)
    .addOption(new Option("--sandbox <name>", "what confines M2 (bubblewrap)").choices(sandboxes))
    .option("--m2-path <file>", "the M2 program, or its folder");
  command.action(async ({ port, sandbox }: PlaygroundOptions) => {
    const { startPlayground } = await import("@m2js/playground");
    const m2Path = flagValue(command, "--m2-path") as string | undefined;
    await using playground = await startPlayground({ port, sandbox, m2Path, log: "warn" });
    await new Promise((resolve) => {
      process.once("SIGINT", resolve).once("SIGTERM", resolve);
      process.stdout.write(
        `The playground is at\n\n  ${playground.url}\n\nKeep this address to yourself: its token lets code run here. Ctrl-C stops the server.\n`,
      );
    });
  });
}
