import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import type { Socket } from "node:net";
import type { Readable } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import type { Command } from "../link.js";

/** The status with which `ssh` reports a failure of its own, or a command that a signal killed. */
const SSH_FAILED = 255;

/** How much of its error output is kept. */
const SAID_KEPT = 4000;

/** What an {@link SshProcess} needs of its link. */
export interface Owner {
  heard(): void;
  wrote(): void;
  killGroup(group: string): Promise<void>;
}

/** One run of the system's `ssh`, and so one command on the host. */
export class SshProcess implements Command {
  readonly output: Readable;
  readonly exited: Promise<string>;
  /** Resolves with whether the command ran: at its first output, or when `ssh` ends. */
  readonly started: Promise<boolean>;
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #owner: Owner;
  #said = Buffer.alloc(0);

  constructor(args: readonly string[], env: NodeJS.ProcessEnv, owner: Owner) {
    // In a session of its own, so that it has no terminal to ask at and Ctrl-C does not reach it.
    const child = spawn("ssh", args, { env, detached: true });
    this.#child = child;
    this.#owner = owner;
    this.output = child.stdout;
    child.stdin.on("error", () => {});
    child.stdout.on("error", () => {});
    child.stderr.on("error", () => {}).on("data", (chunk: Buffer) => this.#overhear(chunk));
    const status = new Promise<number>((resolve) => {
      // After the turn of the event loop in which its last words are read.
      child.once("exit", (code) => setImmediate(resolve, code ?? SSH_FAILED));
      child.on("error", (error) => {
        this.#overhear(Buffer.from(error.message));
        resolve(SSH_FAILED);
      });
    });
    this.exited = status.then((code) =>
      code === SSH_FAILED ? "was killed" : `exited with status ${code}`,
    );
    this.started = new Promise((resolve) => {
      child.stdout.once("data", (chunk: Buffer) => {
        child.stdout.pause().unshift(chunk);
        child.stdout.on("data", owner.heard);
        resolve(true);
      });
      void status.then((code) => resolve(code !== SSH_FAILED));
    });
  }

  get pid(): number | undefined {
    return this.#child.pid;
  }

  /** The end of its error output. */
  get said(): string {
    return stripVTControlCharacters(this.#said.toString()).replaceAll("\r", "").trim();
  }

  onErrorOutput(listener: (bytes: Buffer) => void): void {
    listener(this.#said);
    this.#child.stderr.on("data", listener);
  }

  write(bytes: Uint8Array | string, done?: () => void): void {
    this.#owner.wrote();
    this.#child.stdin.write(bytes, done);
  }

  end(): void {
    this.#child.stdin.end();
  }

  nudge(): void {
    this.write("\n");
  }

  kill(group: string): Promise<void> {
    return this.#owner.killGroup(group);
  }

  /** Says whether it keeps the program alive. */
  hold(held: boolean): void {
    const child = this.#child;
    for (const handle of [child, ...(child.stdio as unknown as Socket[])]) {
      if (held) handle.ref?.();
      else handle.unref?.();
    }
  }

  destroy(): void {
    this.#child.kill();
    for (const stream of this.#child.stdio) stream?.destroy();
  }

  /** Ends it along with its proxy and any program that is asking for it. */
  destroyGroup(): void {
    const { pid, exitCode, signalCode } = this.#child;
    try {
      if (pid && exitCode === null && signalCode === null) process.kill(-pid);
    } catch {
      // They have all just ended.
    }
    this.destroy();
  }

  #overhear(chunk: Buffer): void {
    this.#said = Buffer.concat([this.#said, chunk]).subarray(-SAID_KEPT);
  }
}
