import { Counter, Gauge, Histogram, Registry } from "prom-client";

/** One server's Prometheus metrics, apart from any others in the program. */
export class Metrics {
  readonly registry = new Registry();
  readonly started = this.#counter("sessions_started", "Sessions admitted.", "protocol");
  readonly ended = this.#counter("sessions_ended", "Sessions that are over.", "reason");
  readonly resumed = this.#counter("sessions_resumed", "Links that were made anew.", "protocol");
  readonly refusals = this.#counter("refusals", "Clients turned away.", "code");
  readonly #bytes = this.#counter("bytes", "Bytes to and from M2.", "direction");
  readonly bytes = { in: this.#bytes.labels("in"), out: this.#bytes.labels("out") };
  readonly wait = new Histogram({
    name: "m2js_session_wait_seconds",
    help: "How long a session waited for its M2 process.",
    buckets: [0.001, 0.01, 0.1, 1, 10, 100, 1000],
    registers: [this.registry],
  });

  /** Adds a figure that is read when it is asked for. */
  gauge(name: string, help: string, read: () => number): void {
    new Gauge({
      name,
      help,
      registers: [this.registry],
      collect() {
        this.set(read());
      },
    });
  }

  #counter(name: string, help: string, label: string): Counter {
    return new Counter({
      name: `m2js_${name}_total`,
      help,
      labelNames: [label],
      registers: [this.registry],
    });
  }
}
