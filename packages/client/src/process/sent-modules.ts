import { type Answerer, type M2Module, modulesData } from "@m2js/protocol/internal";

/** The modules that one M2 process has been sent. */
export class SentModules {
  /** All that M2 has heard of, also those that it has not needed yet. */
  readonly #named = new Map<string, M2Module>();
  readonly #sent = new Set<M2Module>();

  /**
   * What answers the questions of the modules, and the driver's for a module that it lacks. That may
   * have been sent before, in an answer that an interrupt kept from arriving.
   */
  readonly answers: Record<string, Answerer> = {
    module: async ([name]) => {
      const module = this.#named.get(name) as M2Module;
      this.#sent.delete(module);
      return modulesData(this.take([module]));
    },
  };

  /** Those of some modules, and of all that they need at once, that are still to be sent. They then count as sent. */
  take(modules: readonly M2Module[]): M2Module[] {
    return modules.flatMap((module) => {
      if (this.#sent.has(module)) return [];
      this.#sent.add(module);
      for (const each of [module, ...module.needsLater]) this.#named.set(each.name, each);
      Object.assign(this.answers, module.answers);
      return [module, ...this.take(module.needs)];
    });
  }
}
