import {
  type Channel,
  M2_ARGUMENTS,
  M2Error,
  type OpenOptions,
  type Transport,
} from "@m2js/protocol";
import locate from "./host/locate.sh";
import { RemoteChannel } from "./host/remote-channel.js";
import setupScript from "./host/setup.sh";
import { readOptions, type SshRemoteOptions } from "./options.js";
import { type Seat, Seats } from "./seat.js";

const BECOME_COMMAND = 'say started; exec "$@" 2>&1';

/** Runs the set-up command, enters the working folder, and gives M2's path if it is there. */
async function prepare(
  { shell, link }: Seat,
  { setup, m2Path = "", cwd = "" }: SshRemoteOptions,
): Promise<string | undefined> {
  if (setup && !(await shell.run(setupScript, setup))) {
    throw await shell.endedError("The setup command");
  }
  const answer = await shell.run(locate, m2Path, cwd);
  if (!answer) throw await shell.endedError("The shell");
  if (answer === "no-folder") {
    throw new M2Error(
      "not-found",
      `cwd is ${JSON.stringify(cwd)}: no such folder on ${link.label}.`,
    );
  }
  return answer === "missing" ? undefined : answer.slice("found ".length);
}

function notFound(label: string, m2Path: string | undefined): M2Error {
  const message = m2Path
    ? `m2Path is ${JSON.stringify(m2Path)}, which on ${label} is neither an executable file nor a folder with M2 in it. Correct it, or leave it out to search the usual places.`
    : `Macaulay2 was not found on ${label}. Install it there, or pass m2Path, or a setup command such as "module load Macaulay2".`;
  return new M2Error("not-found", message);
}

async function open(
  seats: Seats,
  options: SshRemoteOptions,
  opening: OpenOptions,
): Promise<Channel> {
  const { signal = new AbortController().signal } = opening;
  const { launcher, m2Path } = options;
  signal.throwIfAborted();
  const seat = await seats.take(signal);
  const abort = (): void => seat.release(signal.reason);
  signal.addEventListener("abort", abort);
  try {
    signal.throwIfAborted();
    // A set-up command may take its time: keep-alives find a dead host.
    const found = await prepare(seat, options);
    const run = async (command: readonly string[]): Promise<Channel> => {
      const started = await seat.shell.run(BECOME_COMMAND, ...command);
      if (!started) throw await seat.shell.endedError("The shell");
      // A launcher needs the seat to take back what it has started.
      signal.removeEventListener("abort", abort);
      return new RemoteChannel(seat);
    };
    if (launcher) return await launcher.open({ m2Path: found ?? m2Path, run }, opening);
    if (!found) throw notFound(seat.link.label, m2Path);
    return await run([found, ...M2_ARGUMENTS]);
  } catch (error) {
    seat.release();
    throw error;
  } finally {
    signal.removeEventListener("abort", abort);
  }
}

/**
 * The transport that runs M2 on an SSH host, which needs nothing else installed. Its channels
 * share connections, and each M2 ends when its connection does.
 * @example
 * const transport = sshRemote({ url: "ssh://cluster", setup: "module load Macaulay2" });
 * const session = await connect({ transport });
 */
export function sshRemote(options: SshRemoteOptions): Transport {
  const checked = readOptions(options);
  const seats = new Seats(checked);
  return { name: "ssh-remote", open: (opening = {}) => open(seats, checked, opening) };
}
