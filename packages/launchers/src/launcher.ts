import type { Channel, OpenOptions } from "@m2js/protocol";

/**
 * A way to wrap the M2 command, for whichever machine runs it. The launcher does the work
 * (interrupts, clean-up, queue progress, the reason for a death), so a transport only adds this:
 *
 * ```ts
 * return launcher ? launcher.open({ m2Path, run }, options) : run([m2Path, ...M2_ARGUMENTS]);
 * ```
 */
export interface Launcher {
  /** Names the launcher in messages, such as `"bubblewrap"`. */
  readonly name: string;
  /**
   * Starts a fresh M2 on `host`. It resolves once M2's command is running, which in a queue can
   * take hours, so put no time limit of your own on it. If it fails, with an `M2Error` that gives
   * the cause and the remedy, or is aborted, it has closed the channel that `host.run` gave it.
   */
  open(host: LaunchHost, options?: OpenOptions): Promise<Channel>;
}

/** What a transport lends to a {@link Launcher}: the means to run one command. */
export interface LaunchHost {
  /**
   * The M2 program on that machine, if one was named or found. Having none is no error: M2 may
   * exist only in a container's image or on a cluster's compute nodes.
   */
  readonly m2Path?: string | undefined;
  /**
   * Runs `command` just as the transport would run M2, and is called at most once per `open`.
   * The words are a program and its arguments. They hold scripts, with quotes and line breaks,
   * and must arrive unchanged. The command expects the following.
   *
   * - It has a process group of its own, no terminal, and SIGINT and SIGTERM not ignored (a
   *   shell's `&` ignores SIGINT). Its standard error is merged into its standard output.
   * - `interrupt` sends SIGINT to that group.
   * - `close` ends its input, and may follow with SIGTERM and SIGKILL to the group at any time.
   *   If the client dies or the link drops, the group gets SIGKILL.
   *
   * Output from before the command starts, such as a login banner, does no harm.
   */
  run(command: readonly string[]): Promise<Channel>;
}
