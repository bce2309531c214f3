/**
 * A way to reach Macaulay2. It only moves bytes: the client sends its own driver through each
 * channel, so the far end needs nothing but M2, started with {@link M2_ARGUMENTS}.
 */
export interface Transport {
  /** Names the transport in messages, such as `"local-spawn"`. */
  readonly name: string;
  /** Starts a fresh M2. An abort stops the attempt and leaves nothing running. */
  open(options?: OpenOptions): Promise<Channel>;
}

/** What a transport or a launcher is given with each request for an M2. */
export interface OpenOptions {
  readonly signal?: AbortSignal;
  /** To be told while M2 waits in a cluster's queue, and when it starts. */
  readonly onQueue?: (status: QueueStatus) => void;
}

/** Where a session's job stands. */
export interface QueueStatus {
  /** `"queued"` while it waits, then `"running"` once. */
  readonly state: "queued" | "running";
  /** Slurm's job id. */
  readonly jobId: string;
  /** Milliseconds since the job was submitted. */
  readonly waited: number;
  /** Why it waits, in Slurm's words, such as `"Resources"`. */
  readonly reason?: string;
  /** The node that it runs on. */
  readonly node?: string;
}

/** One M2 process. Once it is gone, `write`, `interrupt` and `close` do nothing and never throw. */
export interface Channel {
  /** Sends bytes to M2's standard input, in order. Resolves when there is room for more. */
  write(bytes: Uint8Array): Promise<void> | void;
  /**
   * The next bytes of M2's standard output and standard error, merged where M2 runs (`2>&1`) so
   * that they keep their order. At the end it gives `null`, or rejects with an `M2Error` that
   * says why M2 is gone. There is one read at a time.
   */
  read(): Promise<Uint8Array | null>;
  /** Sends SIGINT to M2 and its children. It lands before anything written after this resolves. */
  interrupt(): Promise<void> | void;
  /** Ends M2 and its children, and resolves when they are gone. `force` skips the polite wait. */
  close(options?: { readonly force?: boolean }): Promise<void>;
  /**
   * Told when a call starts and when none is left. A channel starts busy. While it is not, it
   * should not keep the program alive.
   */
  setBusy?(busy: boolean): void;
}

/** The arguments with which every transport starts M2. */
export const M2_ARGUMENTS: readonly string[] = Object.freeze([
  "--silent",
  "-q",
  "--no-debug",
  "--no-prompts",
  "--no-readline",
  "--no-tty",
]);
