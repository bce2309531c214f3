import { openSync } from "node:fs";
import { createInterface } from "node:readline";
import { ReadStream } from "node:tty";
import type { TransportOptions } from "m2js";
import { Interrupted } from "./failure.js";
import type { StatusLine } from "./status-line.js";

/** The text may come from the host, which must not be able to drive the terminal. */
const harmless = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, " ").trim();

/** Windows turns the echo off only for a console that is open for writing too. */
const openTerminal = (): number =>
  process.platform === "win32" ? openSync("\\\\.\\CONIN$", "r+") : openSync("/dev/tty", "r");

/** Reads a line that is not shown. It opens the terminal itself, as standard input may be a file. */
async function askSecret(question: string, status: StatusLine): Promise<string> {
  const input = new ReadStream(openTerminal());
  const reader = createInterface({ input, terminal: true, historySize: 0 });
  status.write(process.stderr, `${harmless(question)} `);
  try {
    return await new Promise((resolve, reject) => {
      reader.once("line", resolve).once("close", () => reject(new Interrupted()));
    });
  } finally {
    reader.close();
    input.destroy();
    status.write(process.stderr, "\n");
  }
}

/** Lets the SSH transport ask a person, as `ssh` does. With no terminal there is nobody to ask. */
export function sshQuestions(status: StatusLine): TransportOptions["ssh"] {
  if (!process.stderr.isTTY) return undefined;
  return {
    passphrase: (file) => askSecret(`Passphrase for ${file}:`, status),
    password: ({ user, host }) => askSecret(`Password for ${user}@${host}:`, status),
    onPrompt: (prompt, { user, host }) => askSecret(`(${user}@${host}) ${prompt}`, status),
    onNotice: (text) => status.write(process.stderr, `${harmless(text)}\n`),
  };
}
