import type { Command } from "commander";
import { addCommand, type ConnectionFlags } from "../command.js";

/** Adds `m2js repl`. */
export function registerRepl(program: Command): void {
  addCommand(program, {
    name: "repl",
    summary: "talk to Macaulay2, with history and completion",
    details: "Tab completes names, Ctrl-C interrupts and keeps your variables, and Ctrl-D leaves.",
    examples: ["", "--url ssh://cluster", "m2js repl < examples.m2"],
  }).action(async (flags: ConnectionFlags) => {
    const { runRepl } = await import("../repl/repl.js");
    await runRepl(flags);
  });
}
