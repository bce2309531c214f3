import { type Channel, M2_ARGUMENTS, M2Error, type Transport } from "@m2js/protocol";
import { Link } from "./link.js";
import locate from "./locate.sh";
import { checkOptions, type SshRemoteOptions } from "./options.js";
import { RemoteChannel } from "./remote-channel.js";
import { RemoteShell } from "./remote-shell.js";
import { route } from "./route.js";
import setupScript from "./setup.sh";
import { Watchdog } from "./watchdog.js";

const BECOME_COMMAND = 'say started; exec "$@" 2>&1';

/** The error for a shell that ended instead of answering. */
async function shellEnded(shell: RemoteShell, what: string, advice = ""): Promise<M2Error> {
  return new M2Error("connection", `${what} ${await shell.exited}${advice}${shell.printed}`);
}

/** Starts the shell that will become M2, and the one that watches it. */
async function startShells(link: Link, timeout: number): Promise<[RemoteShell, Watchdog]> {
  const [shell, second] = await Promise.all([RemoteShell.start(link), RemoteShell.start(link)]);
  const watchdog = new Watchdog(link, second, timeout);
  const advice = `. Check that "ssh HOST true" succeeds without input`;
  const what = `The login shell on ${link.label}`;
  link.stage = () => `the login shell on ${link.label} did not start m2js${advice}${shell.printed}`;
  const [group, ready] = await Promise.all([shell.answer(), second.answer()]);
  if (!group) throw await shellEnded(shell, what, advice);
  if (!ready || !(await watchdog.watch(group))) throw await shellEnded(second, what, advice);
  return [shell, watchdog];
}

/** Runs the set-up command, enters the working folder, and gives M2's path if it is there. */
async function prepare(
  shell: RemoteShell,
  label: string,
  { setup, m2Path = "", cwd = "" }: SshRemoteOptions,
): Promise<string | undefined> {
  if (setup && !(await shell.run(setupScript, setup))) {
    throw await shellEnded(shell, `The setup command on ${label}`);
  }
  const answer = await shell.run(locate, m2Path, cwd);
  if (!answer) throw await shellEnded(shell, `The shell on ${label}`);
  if (answer === "no-folder") {
    throw new M2Error("not-found", `cwd is ${JSON.stringify(cwd)}: no such folder on ${label}.`);
  }
  return answer === "missing" ? undefined : answer.slice("found ".length);
}

function notFound(label: string, m2Path: string | undefined): M2Error {
  const message = m2Path
    ? `m2Path is ${JSON.stringify(m2Path)}, which on ${label} is neither an executable file nor a folder with M2 in it. Correct it, or leave it out to search the usual places.`
    : `Macaulay2 was not found on ${label}. Install it there, or pass m2Path, or a setup command such as "module load Macaulay2".`;
  return new M2Error("not-found", message);
}

async function open(options: SshRemoteOptions, signal: AbortSignal | undefined): Promise<Channel> {
  signal?.throwIfAborted();
  const { launcher, m2Path, linkTimeout = 120_000 } = options;
  const link = new Link(route(options), options);
  const abort = (): void => link.fail(signal?.reason);
  signal?.addEventListener("abort", abort);
  try {
    await link.logIn();
    const [shell, watchdog] = await startShells(link, linkTimeout);
    // From here on keep-alives find a dead host, and a set-up command may take its time.
    link.stopClock();
    const found = await prepare(shell, link.label, options);
    const run = async (command: readonly string[]): Promise<Channel> => {
      const started = await shell.run(BECOME_COMMAND, ...command);
      if (!started) throw await shellEnded(shell, `The shell on ${link.label}`);
      // A launcher needs the link to take back what it has started.
      signal?.removeEventListener("abort", abort);
      return new RemoteChannel(link, shell, watchdog);
    };
    if (launcher) return await launcher.open({ m2Path: found ?? m2Path, run }, { signal });
    if (!found) throw notFound(link.label, m2Path);
    return await run([found, ...M2_ARGUMENTS]);
  } catch (error) {
    link.close();
    throw error;
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}

/**
 * The transport that runs M2 on an SSH host, which needs nothing else installed. Each channel has
 * a connection of its own, and its M2 ends when that does.
 * @example
 * const transport = sshRemote({ url: "ssh://cluster", setup: "module load Macaulay2" });
 * const session = await connect({ transport });
 */
export function sshRemote(options: SshRemoteOptions): Transport {
  const checked = checkOptions(options);
  return { name: "ssh-remote", open: ({ signal } = {}) => open(checked, signal) };
}
