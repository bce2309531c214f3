import { ByteQueue, type Channel, M2Error } from "@m2js/protocol";
import { type Started, type Surroundings, startProcess } from "./start-process.js";

/** How long M2 gets to end by itself, and again after SIGTERM. */
const PATIENCE = 500;

/** How long a launcher gets to remove its container or cancel its job. */
const CLEAN_UP_TIME = 15_000;

/**
 * Its input ends when this program does, however that happens; a busy M2 would not notice. A line
 * tells it that M2 has ended already.
 */
const WATCHDOG = 'read -r _ || kill -s KILL -- "-$1"';

/** A channel to a program in a process group of its own. */
export class ProcessChannel implements Channel {
  readonly #process: Started;
  readonly #watchdog: Started;
  readonly #queue: ByteQueue;
  readonly #gone: Promise<unknown>;
  readonly #launched: boolean;
  #running = true;
  #closing = false;

  /** A `launched` command is over only when its output ends: it may clean up from outside the group. */
  static async open(
    command: readonly string[],
    where: Surroundings,
    launched = false,
  ): Promise<ProcessChannel> {
    const started = await startProcess(command, where);
    try {
      const watchdog = await startProcess([
        "/bin/sh",
        "-c",
        WATCHDOG,
        "m2js-watchdog",
        String(started.group),
      ]);
      return new ProcessChannel(started, watchdog, launched);
    } catch (error) {
      process.kill(-started.group, "SIGKILL");
      throw error;
    }
  }

  private constructor(started: Started, watchdog: Started, launched: boolean) {
    this.#process = started;
    this.#watchdog = watchdog;
    this.#launched = launched;
    const { input, output } = started;
    this.#queue = new ByteQueue(output);
    for (const stream of [input, output, watchdog.input, watchdog.output])
      stream.on("error", () => {});
    watchdog.output.resume();
    output.on("data", (chunk: Buffer) => this.#queue.push(chunk));
    this.#gone = Promise.all([
      started.ended.then((how) => this.#exited(how)),
      watchdog.ended,
      new Promise((resolve) => output.once("close", resolve)),
    ]);
  }

  #exited(how: string): void {
    const { output } = this.#process;
    this.#signal("SIGKILL");
    this.#running = false;
    this.#watchdog.input.end("\n");
    const end = (): void => {
      clearInterval(timer);
      output.destroy();
      this.#queue.end(this.#closing ? undefined : new M2Error("session-lost", `Macaulay2 ${how}.`));
    };
    // A program that left the group may hold the pipe open: stop once nothing more is coming.
    let seen = -1;
    const look = (): void => {
      const silent = output.bytesRead === seen && !output.isPaused();
      if (silent || this.#closing) end();
      seen = output.bytesRead;
    };
    const timer = setInterval(look, this.#launched ? CLEAN_UP_TIME : PATIENCE).unref();
    if (output.destroyed || (this.#closing && !this.#launched)) end();
    else output.once("close", end);
  }

  #signal(signal: NodeJS.Signals): void {
    try {
      if (this.#running) process.kill(-this.#process.group, signal);
    } catch {
      // The group has just emptied.
    }
  }

  write(bytes: Uint8Array): Promise<void> {
    return new Promise((resolve) => this.#process.input.write(bytes, () => resolve()));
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
    this.#process.input.end();
    if (!this.#running && !this.#launched) this.#process.output.destroy();
    const timers = [
      setTimeout(() => this.#signal("SIGTERM"), PATIENCE),
      setTimeout(() => this.#signal("SIGKILL"), force ? 0 : 2 * PATIENCE),
    ];
    await this.#gone;
    timers.forEach(clearTimeout);
  }

  setBusy(busy: boolean): void {
    const handles = [...this.#process.handles, ...this.#watchdog.handles];
    // Under Bun, a child's input is no socket and has neither method.
    for (const handle of handles) {
      if (busy || this.#closing) handle?.ref?.();
      else handle?.unref?.();
    }
  }
}
