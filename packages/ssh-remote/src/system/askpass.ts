import { writeFileSync } from "node:fs";
import { createServer, type Server } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { quote } from "../quote.js";

/** What an `ssh` wants to know. */
export interface Question {
  readonly prompt: string;
  /** `"confirm"` for yes or no, and `"none"` if it only has something to show. */
  readonly kind: string | undefined;
  /** The process id of that `ssh`. */
  readonly asker: number;
}

/** Carries one question to the socket beside it, and prints the answer. */
const MESSENGER = `
const socket = require("node:net").connect(require("node:path").join(__dirname, "ask"));
const { SSH_ASKPASS_PROMPT: kind } = process.env;
socket.end(JSON.stringify({ prompt: process.argv[2], kind, asker: process.ppid }));
process.exitCode = 1;
socket.once("data", () => (process.exitCode = 0)).on("error", () => {}).pipe(process.stdout);
`;

/** Stands in for the terminal at which `ssh` would ask. Secrets pass through no file or argument. */
export class Askpass {
  /** The environment that makes `ssh` ask here. */
  readonly env: NodeJS.ProcessEnv;
  readonly #server: Server;

  constructor(
    folder: string,
    answer: (question: Question) => Promise<string>,
    fail: (error: unknown) => void,
  ) {
    const program = join(folder, "askpass");
    const runtime = [process.execPath, ...("deno" in process.versions ? ["run", "-A"] : [])];
    const command = [...runtime, `${program}.cjs`].map(quote).join(" ");
    writeFileSync(`${program}.cjs`, MESSENGER);
    writeFileSync(program, `#!/bin/sh\nunset NODE_OPTIONS\nexec ${command} "$1"\n`, {
      mode: 0o700,
    });
    this.env = {
      // Before version 8.4, ssh asks a program only if there seems to be a display.
      DISPLAY: "none",
      ...process.env,
      SSH_ASKPASS: program,
      SSH_ASKPASS_REQUIRE: "force",
    };
    this.#server = createServer({ allowHalfOpen: true }, (socket) => {
      socket.on("error", () => {});
      text(socket.iterator({ destroyOnReturn: false }))
        .then((json) => answer(JSON.parse(json)))
        .then((reply) => void socket.end(`${reply}\n`))
        .catch((error) => {
          // This ends ssh first, or it would take the silence for an empty password.
          fail(error);
          socket.destroy();
        });
    });
    this.#server.on("error", fail).listen(join(folder, "ask"));
  }

  close(): void {
    this.#server.close();
  }
}
