import { M2Error } from "@m2js/algebra-types";
import { invalidArgument } from "@m2js/algebra-types/internal";
import type { Handles } from "../wire/handles.js";

/** What ties a Ref to its session. */
interface RefLink {
  readonly handle: number;
  readonly handles: Handles;
  /** Whether the process that holds the object is gone. */
  isLost(): boolean;
  fetch(ref: Ref): Promise<unknown>;
  /** Runs `release` after the calls made so far, and tells M2. */
  release(release: () => void): Promise<void>;
}

/** The number of a Ref's object in the process that `handles` belongs to, or the reason it has none. */
export let handleOf: (ref: Ref, handles: Handles) => number;

/**
 * An object that stays in M2. Every operation and template takes one in place of a value. It is
 * freed by `release()`, at the end of an `await using`, or when it is garbage collected.
 * @example
 * await using components = await primaryDecomposition.ref(I);
 * await dimension(components);
 */
export class Ref<T = unknown> {
  /** The global variable that holds the object in M2. */
  readonly name: string;
  /** The object's class in M2. */
  readonly type: string;
  readonly #link: RefLink;
  #released = false;

  static {
    handleOf = (ref, handles) => {
      if (ref.#released) throw invalidArgument(`${ref} has been released.`);
      if (ref.#link.handles === handles) return ref.#link.handle;
      if (ref.#link.isLost()) {
        throw new M2Error(
          "session-lost",
          `${ref} was in a Macaulay2 that has since ended or been restarted. Compute it again; values, unlike Refs, outlive a restart.`,
        );
      }
      throw invalidArgument(`${ref} belongs to another session. Pass its value() instead.`);
    };
  }

  /** @internal */
  constructor(name: string, type: string, link: RefLink) {
    this.name = name;
    this.type = type;
    this.#link = link;
  }

  /** Fetches the object. For one that has no value form, that is this Ref. */
  value(): Promise<T> {
    return this.#link.fetch(this) as Promise<T>;
  }

  /** Frees the object, after the calls made so far. Releasing twice does no harm. */
  release(): Promise<void> {
    return this.#link.release(() => {
      this.#released = true;
      this.#link.handles.release(this.#link.handle);
    });
  }

  /** Releases the Ref at the end of an `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.release();
  }

  /** Its name and class. */
  toString(): string {
    return `Ref(${this.name}: ${this.type})`;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
