import { M2Error } from "@m2js/algebra-types";
import { brief, invalidArgument } from "@m2js/algebra-types/internal";
import type { M2Class } from "../bindings/types.js";
import { Ref } from "./ref.js";
import type { Code, Session } from "./session.js";

/** Runs M2 code, and gives its last value if that is a `T`. */
type Checked<T> = (...code: Code) => Promise<T>;

/** Like `evaluate`, typed, and an error if the result is of any other class. */
export interface EvaluateAs {
  (type: BigIntConstructor): Checked<bigint>;
  (type: NumberConstructor): Checked<number>;
  (type: StringConstructor): Checked<string>;
  (type: BooleanConstructor): Checked<boolean>;
  (type: ArrayConstructor): Checked<unknown[]>;
  <T>(type: M2Class<T>): Checked<T>;
  <T>(type: { readonly prototype: T; readonly name: string }): Checked<T>;
}

const PRIMITIVES = new Map<unknown, string>([
  [BigInt, "bigint"],
  [Number, "number"],
  [String, "string"],
  [Boolean, "boolean"],
]);

function described(value: unknown): string {
  if (value === null) return "null";
  if (value instanceof Ref) return `an object of the class ${value.type}, which stays in Macaulay2`;
  const kind = typeof value === "object" ? value.constructor.name : typeof value;
  return `the ${kind} ${brief(value)}`;
}

const isPackageClass = (type: unknown): type is M2Class<unknown> =>
  typeof (type as M2Class<unknown> | undefined)?.check === "function";

/** `evaluate.as` for the session that `session` gives when code is run. */
export function evaluateAs(session: () => Session): EvaluateAs {
  return ((type: unknown): Checked<unknown> => {
    if (isPackageClass(type)) {
      return (...code) => type.on(session()).check(session().evaluate(...code));
    }
    if (typeof type !== "function" || !type.prototype) {
      throw invalidArgument(
        `evaluate.as takes a class, such as Ideal or BigInt, not ${brief(type)}. The code comes after it: evaluate.as(Ideal)("…").`,
      );
    }
    const primitive = PRIMITIVES.get(type);
    return async (...code) => {
      const value = await session().evaluate(...code);
      if (primitive ? typeof value === primitive : value instanceof type) return value;
      throw new M2Error(
        "evaluation",
        `The code was to give ${primitive ?? type.name}, but it gave ${described(value)}.`,
      );
    };
  }) as EvaluateAs;
}
