// The TypeScript type for each M2 class.

const LIST = ["unknown[]"];
const RING = ["m2js.Ring"];

/** The classes whose instances cross as values. Instances of their subclasses stay Refs. */
const VALUE_FORMS = new Map<string, readonly string[]>([
  ["ZZ", ["bigint"]],
  ["QQ", ["m2js.Rational"]],
  ["RR", ["number", "m2js.BigFloat"]],
  ["CC", ["m2js.Complex"]],
  ["String", ["string"]],
  ["Boolean", ["boolean"]],
  ["Nothing", ["null"]],
  ["Symbol", ["m2js.M2Symbol"]],
  ["List", LIST],
  ["Sequence", LIST],
  ["Array", LIST],
  ["Option", ["m2js.M2Option"]],
  ["Set", ["m2js.M2Set"]],
  ["Tally", ["m2js.Tally"]],
  ["HashTable", ["m2js.HashTable"]],
  ["BettiTally", ["m2js.BettiTally"]],
  ["RingElement", ["m2js.RingElement"]],
  ["Ideal", ["m2js.Ideal"]],
  ["MonomialIdeal", ["m2js.Ideal"]],
  ["Matrix", ["m2js.Matrix"]],
  ["Module", ["m2js.Module"]],
  ["Vector", ["m2js.Vector"]],
  ["RingMap", ["m2js.RingMap"]],
  ["Ring", RING],
  ["EngineRing", RING],
  ["InexactField", RING],
  ["RealField", RING],
  ["ComplexField", RING],
  ["PolynomialRing", RING],
  ["QuotientRing", RING],
  ["GaloisField", RING],
  ["FractionField", RING],
]);

/** The names in Core of the classes that have a value form. */
export const VALUE_CLASSES = [...VALUE_FORMS.keys()];

/** The classes of one package's description, as types. */
export class Classes {
  /** The classes whose branded Ref has been written somewhere, and so needs its alias. */
  readonly branded = new Set<string>();
  readonly #parents: ReadonlyMap<string, string>;

  constructor(parents: ReadonlyMap<string, string>) {
    this.#parents = parents;
  }

  /** A class and its ancestors, up to but without `Thing`. */
  lineOf(id: string): string[] {
    return id === "Thing" ? [] : [id, ...this.lineOf(this.#parents.get(id) ?? "Thing")];
  }

  /** What the classes that TypeScript cannot tell apart have in common. */
  familyOf(id: string): string {
    if (["ZZ", "RR", "InexactNumber", "Number"].includes(id)) return "number";
    return VALUE_FORMS.get(id)?.[0] ?? id;
  }

  /** The name of the branded Ref of a class. */
  aliasOf(id: string): string {
    this.branded.add(id);
    return `${id.includes("$") ? "" : "Core$"}${id.replace(/[^\p{ID_Continue}$]/gu, "_")}`;
  }

  /** The value forms of a class and of those below it. */
  #formsBelow(id: string): string[] {
    const below = [...VALUE_FORMS].filter(([other]) => this.lineOf(other).includes(id));
    return below.flatMap(([, forms]) => forms);
  }

  /** The members of the union that a function gives when it declares this class. */
  result(id: string | null): readonly string[] {
    if (id === null || id === "Thing") return ["unknown"];
    return VALUE_FORMS.get(id) ?? [...this.#formsBelow(id), this.aliasOf(id)];
  }

  /** What a parameter of this class takes. Without `numbers`, an integer must be a `bigint`. */
  parameter(id: string, { numbers = true } = {}): string {
    if (id === "Thing") return "unknown";
    const forms = this.#formsBelow(id).map((form) =>
      form === LIST[0] ? `readonly ${form}` : form,
    );
    if (id === "ZZ" && numbers) forms.push("number");
    if (id === "ChainComplex") forms.push("m2js.Resolution");
    // Numbers, strings and the like have no subclasses that would stay in M2.
    const isSealed = ["ZZ", "QQ", "RR", "CC", "String", "Boolean", "Nothing"].includes(id);
    if (!isSealed) forms.push(this.aliasOf(id));
    return `m2js.M2Argument<${[...new Set(forms)].join(" | ")}>`;
  }
}
