import type { Ideal, Module } from "@m2js/algebra-types";
import { brief, COUNT, invalidArgument } from "@m2js/algebra-types/internal";
import {
  fetched,
  type IdealArguments,
  type IdealInput,
  type Input,
  type InRingOptions,
  inOneRing,
  splitOptions,
  takes,
} from "../arguments/inputs.js";
import inputs from "../arguments/inputs.m2";
import { defineOperation } from "../calls/operation.js";
import { type ProofOptions, takesProof } from "../routes/proof.js";
import type { Ref } from "../session/ref.js";
import type { Session } from "../session/session.js";
import ideals from "./ideals.m2";

type ModuleInput = Module | Ref<Module> | PromiseLike<Module | Ref<Module>>;

/** Divides a module or an ideal by an ideal, on one session. */
export interface BoundColon {
  (module: ModuleInput, by: IdealInput, options?: ProofOptions): Promise<Module>;
  (ideal: IdealInput, by: IdealInput, options?: ProofOptions): Promise<Ideal>;
  /** The same, with the result left in M2. */
  ref(module: ModuleInput, by: IdealInput, options?: ProofOptions): Promise<Ref<Module>>;
  ref(ideal: IdealInput, by: IdealInput, options?: ProofOptions): Promise<Ref<Ideal>>;
}

/** The type of `quotient` and `saturate`. */
export interface Colon extends BoundColon {
  /** The same operation on a session of your own. */
  on(session: Session): BoundColon;
}

type OnMany<Options = InRingOptions> = (
  ...ideals: IdealArguments<Options, IdealInput | Input<readonly Ideal[]>>
) => Promise<Ideal>;

const TWO = [2, "two ideals (put several generators in an array)"] as const;

function dividing(name: string, code: string): Colon {
  const prepare = takesProof({ name, count: TWO });
  return defineOperation({ name, code, needs: [ideals], prepare }) as Colon;
}

/**
 * The ideal that some polynomials generate.
 * @example await ideal("x^2 - y", "x y - 1"); // or ideal([f, g], { ring: R })
 */
export const ideal = defineOperation<(...generators: IdealArguments) => Promise<Ideal>>({
  name: "ideal",
  code: "idealOf",
  needs: [inputs],
  prepare: takes({ name: "ideal" }),
});

/** The sum of ideals. */
export const idealSum = defineOperation<OnMany>({
  name: "idealSum",
  code: "(R, xs) -> idealOf(R, idealsOf(R, xs))",
  needs: [inputs],
  prepare: takes({ name: "idealSum" }),
});

/** The product of ideals. */
export const idealProduct = defineOperation<OnMany>({
  name: "idealProduct",
  code: "(R, xs) -> fold(times, ideal 1_R, idealsOf(R, xs))",
  needs: [inputs],
  prepare: takes({ name: "idealProduct" }),
});

/** The intersection of ideals. */
export const intersect = defineOperation<OnMany<ProofOptions>>({
  name: "intersect",
  code: "(R, xs, proof) -> intersectIdeals(R, idealsOf(R, xs), proof)",
  needs: [ideals, inputs],
  prepare: takesProof({ name: "intersect" }),
});

/** An ideal to a natural power. */
export const idealPower = defineOperation<
  (ideal: IdealInput, power: Input<number | bigint>, options?: InRingOptions) => Promise<Ideal>
>({
  name: "idealPower",
  code: "(R, xs, n) -> (idealOf(R, xs))^n",
  needs: [inputs],
  async prepare(context, ...args: unknown[]) {
    const [values, { ring }] = splitOptions("idealPower", args);
    const power = await fetched(context, values.pop());
    if (!COUNT.test(typeof power === "bigint" ? Number(power) : power)) {
      throw invalidArgument(
        `The power of an ideal must be ${COUNT.expected}, not ${brief(power)}.`,
      );
    }
    return [...(await inOneRing(context, { name: "idealPower" }, values, ring)), power];
  },
});

/**
 * The quotient `I : J`: all that multiplies the second ideal into the first. A submodule is divided
 * within its ambient module, and a cokernel has its relations divided.
 */
export const quotient = dividing("quotient", "dividing(quotientOfIdeals, columnsColon)");

/**
 * The saturation `I : J^∞`, which removes from `I` the components on which `J` vanishes. A submodule
 * is saturated within its ambient module, and a cokernel has its relations saturated.
 */
export const saturate = dividing("saturate", "dividing(saturationOfIdeals, columnsSaturation)");
