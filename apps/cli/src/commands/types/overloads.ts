import type { Classes } from "./classes.js";
import type { FunctionDescription, MethodDescription, OptionDescription } from "./description.js";
import { docComment, keyOf, sentenceOf } from "./text.js";

const INTEGER = "number | bigint";
const REAL = "number | bigint | m2js.Rational | m2js.BigFloat";

/** M2 declares no type for an option, so only a default that leaves little doubt gives it one. */
const OPTION_TYPES = new Map([
  ["Boolean", "boolean"],
  ["ZZ", INTEGER],
  ["InfiniteNumber", INTEGER],
  ["QQ", REAL],
  ["RR", REAL],
  ["String", "string"],
]);

/** The body of an interface for some options. A Ref or a symbol can stand for any other value. */
export function optionLines(options: readonly OptionDescription[]): string[] {
  return options.flatMap(({ name, defaultClass, defaultText }) => {
    const type = OPTION_TYPES.get(defaultClass);
    const isShown = defaultText !== "" && defaultText.length <= 60;
    return [
      ...docComment([isShown ? `\`${defaultText}\` unless given.` : null], "  "),
      `  readonly ${keyOf(name)}?: ${type ? `${type} | m2js.M2Symbol | m2js.Ref` : "unknown"};`,
    ];
  });
}

/** M2 gives all the arguments of a call to a method for one `Sequence`. */
const isVariadic = ({ parameters }: MethodDescription): boolean =>
  parameters.length === 1 && parameters[0].id === "Sequence";

/** The methods in the order in which M2 would try them, since TypeScript takes the first that fits. */
function inDispatchOrder(methods: readonly MethodDescription[], classes: Classes) {
  // The type for a ring element includes the numbers, which M2 would treat as such.
  const depthOf = (id: string): number => (id === "RingElement" ? 0.5 : classes.lineOf(id).length);
  const idsOf = (method: MethodDescription): string => method.parameters.map(({ id }) => id).join();
  return methods.toSorted((a, b) => {
    const byShape =
      Number(isVariadic(a)) - Number(isVariadic(b)) || a.parameters.length - b.parameters.length;
    if (byShape !== 0) return byShape;
    const steps = a.parameters.map(({ id }, at) => depthOf(b.parameters[at].id) - depthOf(id));
    return steps.find((step) => step !== 0) ?? (idsOf(a) < idsOf(b) ? -1 : 1);
  });
}

function parameterName(id: string, at: number, count: number): string {
  const name = id.replace(/.*\$/, "").replace(/[^a-z\d]/gi, "");
  return `${/^[AEIOU]/.test(name) ? "an" : "a"}${name}${count > 1 ? at + 1 : ""}`;
}

/**
 * The call signatures of a function, whose results depend on the type parameter `Form`.
 * `optionsType` names the interface for some options.
 */
export function overloadLines(
  described: FunctionDescription,
  classes: Classes,
  optionsType: (options: readonly OptionDescription[]) => string,
): string[] {
  const { name, methods } = described;
  const resultOf = (reached: readonly Pick<MethodDescription, "result">[]): string => {
    const forms = new Set(
      reached.flatMap(({ result }) => classes.result(result ?? described.result)),
    );
    return `m2js.M2Result<${forms.has("unknown") ? "unknown" : [...forms].join(" | ")}, Form>`;
  };
  if (methods.length === 0) return [`  (...args: unknown[]): ${resultOf([described])};`];

  const familiesOf = (method: MethodDescription): string =>
    method.parameters.map(({ id, isClass }) => (isClass ? "class" : classes.familyOf(id))).join();

  return inDispatchOrder(methods, classes).flatMap((method) => {
    // A List and a Sequence are both arrays here, and a number may be an integer or not. Where
    // only the value decides among methods, the result is that of any of them.
    const alike = methods.filter((other) => familiesOf(other) === familiesOf(method));
    const isInteger = method.parameters.map(({ id, isClass }) => id === "ZZ" && !isClass);
    const reached = alike.filter((other) =>
      other.parameters.every(({ id }, at) => !isInteger[at] || id === "ZZ"),
    );
    const parameters = method.parameters.map(({ id, isClass }, at, all) => {
      const numbers = alike.every((other) => other.parameters[at].id === id);
      const type = classes.parameter(isClass ? "Type" : id, { numbers });
      return `${parameterName(id, at, all.length)}: ${type}`;
    });
    const options = method.options.length > 0 ? method.options : described.options;
    if (options.length > 0) parameters.push(`options?: ${optionsType(options)}`);

    const inM2 = `\`${name}(${method.parameters.map(({ id }) => id.replace(/.*\$/, "")).join(", ")})\``;
    const list = isVariadic(method) ? "...args: unknown[]" : parameters.join(", ");
    return [
      ...docComment([sentenceOf(method.headline ?? described.headline), inM2], "  "),
      `  (${list}): ${resultOf(reached)};`,
    ];
  });
}
