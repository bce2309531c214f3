import { perform, type Work } from "@m2js/algebra-types/internal";

/** Runs drawings in slices, so that the page stays alive. A new one ends the one before. */
export class Latest {
  readonly #element: HTMLElement;
  #running = new AbortController();

  /** `element` has the attribute `data-drawing` while a drawing is unfinished. */
  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** Hands the result of `work` to `use`, unless other work has started by then. */
  async run<T>(work: Work<T>, use: (result: T) => void): Promise<void> {
    this.#running.abort();
    this.#running = new AbortController();
    const { signal } = this.#running;
    this.#element.toggleAttribute("data-drawing", true);
    try {
      const result = await perform(work, signal);
      if (!signal.aborted) use(result);
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      if (!signal.aborted) this.#element.removeAttribute("data-drawing");
    }
  }
}
