import { arrayOf, demand } from "../base/checks.js";
import { JSON_FORM, PLAIN_PARTS, structuralKey, Value } from "../base/value.js";
import { type JsonWriter, toJSON } from "../json/to-json.js";
import { LATEX, show, TEXT } from "../notation/notation.js";
import { listKind } from "./lists.js";

const isSequence = (value: unknown): boolean =>
  Array.isArray(value) && listKind(value) === "Sequence";

/**
 * What `parse` makes of text that it has no value for: a head and its parsed arguments.
 * `new Partition from {2, 1}` has the head `Partition`; `a + b` in no known ring has the head `+`.
 */
export class M2Node extends Value {
  readonly head: string;
  readonly arguments: readonly unknown[];

  constructor(head: string, args: readonly unknown[]) {
    super();
    demand(typeof head === "string" && head !== "", "a name as the head", head);
    this.head = head;
    this.arguments = Object.freeze(arrayOf(args, "arguments"));
    Object.freeze(this);
  }

  /** @internal */
  get key(): string {
    return `Node${structuralKey([this.head, this.arguments])}`;
  }

  toString(): string {
    if (/^\p{L}/u.test(this.head)) {
      const args = this.arguments.map((argument) => show(argument, TEXT));
      // In M2, f((a, b)) passes two arguments.
      const isWrapped = args.length === 1 && isSequence(this.arguments[0]);
      return isWrapped ? `${this.head}(1:(${args[0]}))` : `${this.head}(${args.join(", ")})`;
    }
    const args = this.arguments.map((argument) => {
      const text = show(argument, TEXT);
      const isWhole = argument instanceof M2Node && text.startsWith("(");
      return isWhole || /^[\p{L}\d.']+$/u.test(text) ? text : `(${text})`;
    });
    return args.length === 1 ? `(${this.head}${args[0]})` : `(${args.join(` ${this.head} `)})`;
  }

  toLatex(): string {
    const args = this.arguments.map((argument) => show(argument, LATEX));
    return LATEX.string(this.head) + LATEX.group(args.join(", "));
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  /** @internal */
  [JSON_FORM](writer: JsonWriter): unknown {
    return { type: "Node", head: this.head, items: writer.values(this.arguments) };
  }

  /** @internal */
  override [PLAIN_PARTS](): unknown {
    return { head: this.head, arguments: this.arguments };
  }
}
