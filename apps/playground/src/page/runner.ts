import type { Session } from "m2js";
import type { Connection } from "./connection.js";
import { find } from "./dom.js";

/** What a piece of work is given. */
export interface Job {
  /** The session, whose calls the stop button aborts. */
  readonly session: Session;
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
  #running: AbortController | undefined;

  constructor(connection: Connection) {
    this.#connection = connection;
    this.#stop.addEventListener("click", () => this.#abort());
    addEventListener("keydown", ({ key }) => key === "Escape" && this.#abort());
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

  /** Does `work`, which shows its own errors. While another job runs, or with no M2, it says so. */
  async run(work: (job: Job) => Promise<void>): Promise<void> {
    const report = (activity: string): void => {
      this.#activity.textContent = activity;
    };
    if (this.#running) return report("Still working. Wait, or press Stop.");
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
      await work({ session: (await this.#connection.session()).withOptions({ signal }), report });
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
