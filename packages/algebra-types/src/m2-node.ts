import { LATEX, show, TEXT } from "./notation.js";
import { toJSON } from "./to-json.js";
import { structuralKey, Value } from "./value.js";

/**
 * What `parse` makes of text that it has no value for: a head and its parsed arguments.
 * `new Partition from {2, 1}` has the head `Partition`; `a + b` in no known ring has the head `+`.
 */
export class M2Node extends Value {
  readonly head: string;
  readonly arguments: readonly unknown[];

  constructor(head: string, args: readonly unknown[]) {
    super();
    this.head = head;
    this.arguments = Object.freeze([...args]);
    Object.freeze(this);
  }

  /** @internal */
  get key(): string {
    return `Node${structuralKey([this.head, this.arguments])}`;
  }

  toString(): string {
    const args = this.arguments.map((argument) => show(argument, TEXT));
    if (/^\p{L}/u.test(this.head)) return `${this.head}(${args.join(", ")})`;
    return args.length === 1 ? `(${this.head}${args[0]})` : `(${args.join(` ${this.head} `)})`;
  }

  toLatex(): string {
    const args = this.arguments.map((argument) => show(argument, LATEX));
    return LATEX.string(this.head) + LATEX.group(args.join(", "));
  }

  toJSON(): unknown {
    return toJSON(this);
  }
}
