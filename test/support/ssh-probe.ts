import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Launcher } from "@m2js/launchers";
import type { Channel, M2Error } from "@m2js/protocol";
import { type SshRemoteOptions, sshRemote } from "@m2js/ssh-remote";
import { processesWith } from "./processes.js";
import type { Sshd } from "./sshd.js";

/** Runs `command` in place of M2, which is quicker where a test is about getting there. */
export const instead = (...command: string[]): Launcher => ({
  name: "test",
  open: (host) => host.run(command),
});

/** Reads until the output matches `pattern`, or ends. */
export async function readUntil(channel: Channel, pattern?: RegExp): Promise<string> {
  let bytes = Buffer.alloc(0);
  while (!pattern?.test(String(bytes))) {
    const chunk = await channel.read().catch(() => null);
    if (!chunk) break;
    bytes = Buffer.concat([bytes, chunk]);
  }
  return String(bytes);
}

/** All that `command` prints on the host. */
export async function output(options: SshRemoteOptions, ...command: string[]): Promise<string> {
  const channel = await sshRemote({ ...options, launcher: instead(...command) }).open();
  const text = await readUntil(channel);
  await channel.close();
  return text.trim();
}

/** The account that `options` log in to. */
export const whoami = (options: SshRemoteOptions): Promise<string> => output(options, "id", "-un");

/** The error that opening gives. */
export async function failure(options: SshRemoteOptions): Promise<M2Error> {
  let channel: Channel;
  try {
    channel = await sshRemote(options).open();
  } catch (error) {
    return error as M2Error;
  }
  await channel.close();
  throw new Error("The channel opened.");
}

/** The fingerprint of the host key that the server shows first, according to OpenSSH. */
export const fingerprint = (sshd: Sshd): string =>
  String(execFileSync("ssh-keygen", ["-lf", join(sshd.folder, "host_ed25519.pub")])).split(" ")[1];

/** The processes of an account of `sshd`, known by their home folder. Zombies have none. */
export const processesOf = (sshd: Sshd, user: string): number[] =>
  processesWith(`HOME=${sshd.home(user)}\0`);

/** The two ways to make a connection. */
export const CLIENTS = ["ssh2", "system"] as const;

/** Long enough for a loaded machine. */
export const EVENTUALLY = { timeout: 60_000, interval: 100 };
