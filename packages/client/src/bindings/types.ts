import type { Ref } from "../session/ref.js";
import type { Session } from "../session/session.js";

// The types that the files written by `m2js types` are made of.

declare const CLASSES: unique symbol;

/**
 * A Ref to an object of an M2 class that has no value form. `Classes` names the class and all its
 * ancestors, so an instance of a subclass fits wherever its parent is wanted.
 */
export interface M2Instance<Classes extends string> extends Ref<M2Instance<Classes>> {
  /** Only for the compiler: it is not there at run time. */
  readonly [CLASSES]: { readonly [Name in Classes]: true };
}

/** What a package's function takes for a `T`: a value, a Ref to one, or a promise of either. */
export type M2Argument<T> = T | Ref<T> | PromiseLike<T | Ref<T>>;

/** What a package's function gives for a `T`, in its plain form or in its `.ref` form. */
export type M2Result<T, Form extends "value" | "ref"> = Form extends "value"
  ? Promise<T>
  : Promise<[T] extends [M2Instance<never>] ? T : Ref<T>>;

/** A function of a package, from the overloads of its plain form and those of its `.ref` form. */
export type M2Function<Plain, AsRef> = Plain & {
  /** The same, with the result left in M2. */
  readonly ref: AsRef;
  /** The same function on a session of your own. */
  on(session: Session): Plain & { readonly ref: AsRef };
};

/** A class of a package. `evaluate.as` takes one. */
export interface M2Class<T> {
  /** Its name in M2. */
  readonly name: string;
  /** Gives a result of unknown type this one, or an error if it is no instance of the class. */
  check(value: unknown): Promise<T>;
  /** The same class on a session of your own. */
  on(session: Session): Pick<M2Class<T>, "name" | "check">;
}
