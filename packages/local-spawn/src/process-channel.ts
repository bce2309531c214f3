import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import type { Socket } from "node:net";
import { ByteQueue, type Channel, M2Error } from "@m2js/protocol";

/** How long M2 gets to end by itself, and again after SIGTERM. */
const PATIENCE = 500;

/** How long a launcher gets to remove its container or cancel its job. */
const CLEAN_UP_TIME = 15_000;

/** Node cannot give two descriptors one pipe. The command stays in the arguments, never in the script. */
// M2 does not start without a HOME.
const MERGE_OUTPUT = '[ -n "$HOME" ] || export HOME=/; exec "$@" 2>&1';

/** Its input ends when this program does, however that happens; a busy M2 would not notice. */
const WATCHDOG = 'read -r _; kill -s KILL -- "-$1"';

/** A channel to a child process that leads its own process group. */
export class ProcessChannel implements Channel {
  readonly #child: ChildProcess;
  readonly #watchdog: ChildProcess;
  readonly #input: Socket;
  readonly #output: Socket;
  readonly #queue: ByteQueue;
  readonly #gone: Promise<unknown>;
  readonly #launched: boolean;
  #running = true;
  #closing = false;

  /** A `launched` command is over only when its output ends: it may clean up from outside the group. */
  static async open(
    command: readonly string[],
    options: { readonly cwd?: string; readonly env?: NodeJS.ProcessEnv },
    launched = false,
  ): Promise<ProcessChannel> {
    // Detached, so that Ctrl-C in a terminal reaches only this program.
    const child = spawn("/bin/sh", ["-c", MERGE_OUTPUT, "m2js", ...command], {
      ...options,
      detached: true,
      stdio: ["pipe", "pipe", "ignore"],
    });
    if (child.pid !== undefined) return new ProcessChannel(child, launched);
    const [cause] = await once(child, "error");
    throw new M2Error("connection", `Could not start Macaulay2: ${cause.message}.`, { cause });
  }

  private constructor(child: ChildProcess, launched: boolean) {
    this.#launched = launched;
    this.#child = child;
    this.#input = child.stdin as Socket;
    this.#output = child.stdout as Socket;
    this.#queue = new ByteQueue(this.#output);
    this.#watchdog = spawn("/bin/sh", ["-c", WATCHDOG, "m2js-watchdog", String(child.pid)], {
      detached: true,
      stdio: ["pipe", "ignore", "ignore"],
    });
    const ignore = (): void => {};
    for (const source of [this.#input, this.#output, this.#watchdog]) source.on("error", ignore);
    this.#output.on("data", (chunk: Buffer) => this.#queue.push(chunk));
    this.#gone = Promise.all([
      new Promise((resolve) => child.once("exit", resolve)),
      new Promise((resolve) => this.#watchdog.once("close", resolve)),
      new Promise((resolve) => this.#output.once("close", resolve)),
    ]);
    child.once("exit", (code, signal) => this.#exited(code, signal));
  }

  #exited(code: number | null, signal: NodeJS.Signals | null): void {
    this.#signal("SIGKILL");
    this.#running = false;
    this.#watchdog.kill("SIGKILL");
    const how = signal ? `was killed by ${signal}` : `exited with status ${code}`;
    const end = (): void => {
      clearInterval(timer);
      this.#output.destroy();
      this.#queue.end(this.#closing ? undefined : new M2Error("session-lost", `Macaulay2 ${how}.`));
    };
    // A program that left the group may hold the pipe open: stop once nothing more is coming.
    let seen = -1;
    const look = (): void => {
      const silent = this.#output.bytesRead === seen && !this.#output.isPaused();
      if (silent || this.#closing) end();
      seen = this.#output.bytesRead;
    };
    const timer = setInterval(look, this.#launched ? CLEAN_UP_TIME : PATIENCE).unref();
    if (this.#output.destroyed || (this.#closing && !this.#launched)) end();
    else this.#output.once("close", end);
  }

  #signal(signal: NodeJS.Signals): void {
    try {
      if (this.#running) process.kill(-(this.#child.pid as number), signal);
    } catch {
      // The group has just emptied.
    }
  }

  write(bytes: Uint8Array): Promise<void> {
    return new Promise((resolve) => this.#input.write(bytes, () => resolve()));
  }

  read(): Promise<Uint8Array | null> {
    return this.#queue.read();
  }

  interrupt(): void {
    this.#signal("SIGINT");
  }

  async close({ force = false } = {}): Promise<void> {
    this.#closing = true;
    this.setBusy(true);
    this.#input.end();
    if (!this.#running && !this.#launched) this.#output.destroy();
    const timers = [
      setTimeout(() => this.#signal("SIGTERM"), PATIENCE),
      setTimeout(() => this.#signal("SIGKILL"), force ? 0 : 2 * PATIENCE),
    ];
    await this.#gone;
    timers.forEach(clearTimeout);
  }

  setBusy(busy: boolean): void {
    const handles = [
      this.#child,
      this.#watchdog,
      this.#input,
      this.#output,
      this.#watchdog.stdin as Socket,
    ];
    // Under Bun, a child's input is no socket and has neither method.
    for (const handle of handles) {
      if (busy || this.#closing) handle?.ref?.();
      else handle?.unref?.();
    }
  }
}
