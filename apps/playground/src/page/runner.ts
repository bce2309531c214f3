import { progressText } from "@m2js/client/internal";
import type { Progress, Session } from "m2js";
import type { Connection } from "./connection.js";
import { find } from "./dom.js";

/** What a piece of work is given. */
export interface Job {
  /** The session, whose calls the stop button aborts. */
  readonly session: Session;
  readonly signal: AbortSignal;
  /** Says what is being done. */
  report(activity: string): void;
}

function duration(milliseconds: number): string {
  const seconds = milliseconds / 1000;
  if (seconds < 60) return `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
  return `${Math.floor(seconds / 60)} min ${Math.floor(seconds % 60)} s`;
}

/** Runs one job at a time, with the stop button and the clock. */
export class Runner {
  readonly #connection: Connection;
  readonly #stop = find<HTMLButtonElement>("#stop");
  readonly #activity = find("#activity");
  readonly #progress = find("#progress");
  #running: AbortController | undefined;
  /** Whether the page started the running job by itself. */
  #isAutomatic = false;
  #finished = Promise.resolve();

  constructor(connection: Connection) {
    this.#connection = connection;
    this.#stop.addEventListener("click", () => this.#abort());
    addEventListener("keydown", ({ key }) => key === "Escape" && this.#abort());
  }

  /** Whether a job that the reader asks for would be refused, as another such is running. */
  get refuses(): boolean {
    return this.#running !== undefined && !this.#isAutomatic;
  }

  /** The session, if it could answer a question at once. */
  get idleSession(): Session | undefined {
    return this.#running ? undefined : this.#connection.ready;
  }

  #abort(): void {
    if (!this.#running) return;
    this.#activity.textContent = "Stopping…";
    this.#running.abort(new DOMException("Stopped.", "AbortError"));
  }

  #setRunning(controller: AbortController | undefined): void {
    this.#running = controller;
    this.#stop.disabled = !controller;
    document.body.toggleAttribute("data-busy", controller !== undefined);
  }

  #report(activity: string): void {
    this.#activity.textContent = activity;
    this.#progress.textContent = "";
  }

  /**
   * Does `work`, which shows its own errors. While the reader's last job runs, or with no M2, it says
   * so. A job that `isAutomatic` waits for its turn instead, and is waited for.
   */
  async run(work: (job: Job) => Promise<void>, isAutomatic = false): Promise<void> {
    while (this.#running) {
      if (this.refuses && !isAutomatic) return this.#report("Still working. Wait, or press Stop.");
      await this.#finished;
    }
    this.#isAutomatic = isAutomatic;
    this.#finished = this.#time(work);
    await this.#finished;
  }

  async #time(work: (job: Job) => Promise<void>): Promise<void> {
    const report = (activity: string): void => this.#report(activity);
    const onProgress = (progress: Progress): void => {
      this.#progress.textContent = progressText(progress);
    };
    const controller = new AbortController();
    const { signal } = controller;
    const start = performance.now();
    const tick = (): void => {
      find("#elapsed").textContent = duration(performance.now() - start);
    };
    const clock = setInterval(tick, 100);
    this.#setRunning(controller);
    report("Running…");
    try {
      const session = (await this.#connection.session()).withOptions({ signal, onProgress });
      await work({ session, signal, report });
      report("Done in");
    } catch {
      report(signal.aborted ? "Stopped after" : "Failed after");
    } finally {
      clearInterval(clock);
      tick();
      this.#setRunning(undefined);
    }
  }
}
