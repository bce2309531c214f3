#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command } from "commander";
import { registerDoctor } from "./commands/doctor.js";
import { registerEliminate, registerImplicitize } from "./commands/eliminate.js";
import { registerEval } from "./commands/eval.js";
import { registerExactTest } from "./commands/exact-test.js";
import { registerFactor } from "./commands/factor.js";
import { registerDecompose, registerDim, registerGb } from "./commands/ideals.js";
import { registerPlayground } from "./commands/playground.js";
import { registerRepl } from "./commands/repl.js";
import { registerResolve } from "./commands/resolve.js";
import { registerServe } from "./commands/serve.js";
import { registerSnf } from "./commands/snf.js";
import { registerSolve } from "./commands/solve.js";
import { registerTypes } from "./commands/types.js";
import { EXIT_CODES, reportFailure } from "./failure.js";

const HELP = `
Examples:
  m2js gb "t^4 - x" "t^3 - y" "t^2 - z"
  m2js solve "x^2 + y^2 = 1" "y = x^2 - 1"
  m2js exact-test --file survey.csv
  m2js eval "2^100" --url ssh://cluster

Options go after the command. "m2js COMMAND --help" lists them, with more examples.`;

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // The reader has all that it wants, as in `m2js gb … | head -1`. M2 ends with this process.
    if (error.code === "EPIPE") process.exit(stream === process.stdout ? 0 : undefined);
    if (stream === process.stdout) reportFailure(`Cannot write the result: ${error.message}.`);
    process.exit(EXIT_CODES.output);
  });
}

const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
const program = new Command("m2js")
  .description("Exact algebra from Macaulay2: on this machine, on a server or over SSH.")
  .version(version, "-v, --version", "show the version")
  .helpOption("-h, --help", "show this help")
  .addHelpText("after", HELP)
  .configureHelp({ subcommandTerm: (command) => command.name() })
  .enablePositionalOptions()
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, "m2js:")) })
  .exitOverride();

const GROUPS = {
  "Algebra and statistics:": [
    registerGb,
    registerEliminate,
    registerImplicitize,
    registerDecompose,
    registerDim,
    registerResolve,
    registerFactor,
    registerSnf,
    registerSolve,
    registerExactTest,
  ],
  "Macaulay2 code:": [registerEval, registerRepl, registerTypes],
  "Servers and set-up:": [registerServe, registerPlayground, registerDoctor],
};
for (const [heading, members] of Object.entries(GROUPS)) {
  program.commandsGroup(heading);
  for (const register of members) register(program);
}
program.helpCommand("help [command]", "show the help of a command");
program.showHelpAfterError('The command comes first, and then its options. See "m2js --help".');
for (const command of program.commands)
  command.showHelpAfterError(`See "m2js ${command.name()} --help".`);

try {
  if (process.argv.length > 2) await program.parseAsync();
  else program.outputHelp();
} catch (error) {
  process.exitCode = reportFailure(error);
}
