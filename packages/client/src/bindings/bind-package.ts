import {
  ANY,
  checkOptions,
  invalidArgument,
  isRecord,
  NAMES,
  stringLiteral,
  TEXT,
} from "@m2js/algebra-types/internal";
import { defineOperation, type Operation } from "../calls/operation.js";
import type { Session } from "../session/session.js";
import packageCall from "./package-call.m2";
import type { M2Class } from "./types.js";

type AnyOperation = Operation<(...args: unknown[]) => Promise<unknown>>;

/** Makes the functions and classes of one package. See `bindPackage`. */
export interface PackageBinder {
  /** A function that has these `options`. `from` is its own package, if this one only extends it. */
  function<F>(
    name: string,
    details?: { readonly options?: readonly string[]; readonly from?: string },
  ): F;
  /** A class. */
  class<T>(name: string): M2Class<T>;
}

/** The arguments without a trailing object of options, and those options as pairs. */
function argumentsAndOptions(name: string, known: readonly string[], args: unknown[]): unknown[] {
  const last = args.at(-1);
  if (!isRecord(last)) return [last === undefined ? args.slice(0, -1) : args, []];
  if (known.length === 0 && Object.keys(last).length > 0) {
    throw invalidArgument(`${name} has no options. For a hash table, pass a HashTable.`);
  }
  checkOptions(name, last, Object.fromEntries(known.map((option) => [option, ANY])));
  return [args.slice(0, -1), Object.entries(last).filter(([, value]) => value !== undefined)];
}

/** Stands in for an operation, which it defines when it is first used. */
function lazily(name: string, define: () => AnyOperation): AnyOperation {
  let defined: AnyOperation | undefined;
  const operation = (): AnyOperation => {
    defined ??= define();
    return defined;
  };
  const plain = (...args: unknown[]) => operation()(...args);
  return Object.assign(Object.defineProperty(plain, "name", { value: name }), {
    ref: (...args: unknown[]) => operation().ref(...args),
    on: (session: Session) => operation().on(session),
  });
}

/**
 * What the files written by `m2js types` call. Each session loads the package when it first needs
 * it: from `file`, a path where M2 runs, or else from M2's own packages.
 */
export function bindPackage(
  packageName: string,
  options: { readonly file?: string } = {},
): PackageBinder {
  checkOptions("bindPackage", options, { file: TEXT });
  if (!TEXT.test(packageName)) throw invalidArgument("bindPackage needs the name of a package.");
  const file = options.file === undefined ? "null" : stringLiteral(options.file);
  const code = `bindingOf(${stringLiteral(packageName)}, ${file})`;
  const bind = (name: string, home: string, split: (args: unknown[]) => unknown[]): AnyOperation =>
    lazily(name, () =>
      defineOperation({
        name,
        code,
        needs: [packageCall],
        prepare: (_, ...args) => [home, name, ...split(args)],
      }),
    );

  return {
    function<F>(name: string, details: { options?: readonly string[]; from?: string } = {}): F {
      checkOptions("a package's function", details, { options: NAMES, from: TEXT });
      const { options: known = [], from = packageName } = details;
      return bind(name, from, (args) => argumentsAndOptions(name, known, args)) as F;
    },
    class<T>(name: string): M2Class<T> {
      const check = bind(name, packageName, ([value]) => [[value], []]);
      const on = (session: Session) => ({ name, check: check.on(session) });
      return { name, check, on } as M2Class<T>;
    },
  };
}
