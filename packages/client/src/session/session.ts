import { M2Error } from "@m2js/algebra-types";
import {
  brief,
  CALLBACK,
  checkOptions,
  FLAG,
  invalidArgument,
  NAMES,
  TEXT,
} from "@m2js/algebra-types/internal";
import type { Transport } from "@m2js/protocol";
import type { ReplyForm } from "@m2js/protocol/internal";
import { Caller } from "../calls/caller.js";
import { CALLER } from "../calls/operation.js";
import { Scheduler } from "../calls/scheduler.js";
import * as operations from "../operations/index.js";
import type { M2Function } from "../process/m2-process.js";
import { UserCode } from "../process/user-code.js";
import type { TypeDefinition } from "./custom-type.js";
import { type EvaluateAs, evaluateAs } from "./evaluate-as.js";
import {
  CALL_RULES,
  type CallOptions,
  callOptionsIn,
  SESSION_RULES,
  type SessionOptions,
} from "./options.js";
import type { Ref } from "./ref.js";
import variables from "./variables.m2";

/** M2 code: a string, or a template whose values travel as values, never as code. */
export type Code = [code: string] | [template: TemplateStringsArray, ...values: unknown[]];

/** Runs M2 code. The type parameter is your word for what comes back; it is not checked. */
export interface Evaluate {
  <T = unknown>(...code: Code): Promise<T>;
  /** The same, with the result left in M2. */
  ref<T = unknown>(...code: Code): Promise<Ref<T>>;
  /**
   * The same, typed, and an error if the result is of any other class.
   * @example const I = await evaluate.as(Ideal)`ideal vars(QQ[x, y])`;
   */
  readonly as: EvaluateAs;
}

/** What a user of M2's own prompt would have seen. */
export interface RunResult {
  /** What the code printed. */
  readonly output: string;
  /** How M2 displays the last value; empty for `null`. */
  readonly pretty: string;
  /** The last value's class. */
  readonly type: string;
}

const VARIABLES = { code: "onVariables", needs: [variables] };

const TOO_MUCH_OUTPUT =
  "The code printed more than a string can hold. Use evaluate, and take the output in pieces with onOutput.";

type Operations = typeof operations;
type Methods = {
  readonly [Name in keyof Operations]: Operations[Name] extends { on(session: never): infer Bound }
    ? Bound
    : never;
};

const WithOperations = class {} as new () => Methods;
for (const [name, operation] of Object.entries(operations)) {
  Object.defineProperty(WithOperations.prototype, name, {
    get(this: Session) {
      const value: unknown = operation.on(this);
      Object.defineProperty(this, name, { value });
      return value;
    },
  });
}

/**
 * One persistent Macaulay2. It starts with the first call, runs calls in the order they were made,
 * and does not keep an idle program alive. Every operation is one of its methods.
 * @example
 * await using session = await connect();
 * await session.evaluate("2^100"); // 1267650600228229401496703205376n
 */
export class Session extends WithOperations {
  /** @internal */
  [CALLER]: Caller;

  constructor(transport: Transport, options: SessionOptions = {}) {
    super();
    if (typeof transport?.open !== "function") {
      throw invalidArgument(
        `A session needs a Transport, with a name and open(), not ${brief(transport)}.`,
      );
    }
    checkOptions("a session", options, SESSION_RULES);
    this[CALLER] = new Caller(new Scheduler(transport, options), callOptionsIn(options));
  }

  /** How the session reaches M2. */
  get transport(): Transport {
    return this[CALLER].scheduler.transport;
  }

  /** M2's version, once it has started. */
  get version(): string | undefined {
    return this[CALLER].scheduler.process?.version;
  }

  /** Whether M2 is gone or closed, so that every call rejects until `restart()`. */
  get isLost(): boolean {
    return this[CALLER].scheduler.lost !== undefined;
  }

  /** The same session, with these options on every call made through the result. A signal adds to any earlier one. */
  withOptions(options: CallOptions): Session {
    checkOptions("withOptions", options, CALL_RULES);
    const view = new Session(this.transport);
    view[CALLER] = this[CALLER].with(options);
    return view;
  }

  #evaluate<T>(form: ReplyForm, [code, ...values]: Code): Promise<T> {
    return this[CALLER].call(values, (turn, args) =>
      turn.process.evaluate(new UserCode(code, values.length), turn.spec(form, args)),
    ) as Promise<T>;
  }

  /** Runs M2 code, and gives its last value. What has no value form comes as a Ref. */
  readonly evaluate: Evaluate = Object.assign(
    <T>(...code: Code) => this.#evaluate<T>("value", code),
    {
      ref: <T>(...code: Code) => this.#evaluate<Ref<T>>("ref", code),
      as: evaluateAs(() => this),
    },
  );

  /** Runs M2 code, and gives its last value as M2's external string; `null` where M2 has none. */
  m2(...code: Code): Promise<string | null> {
    return this.#evaluate("text", code);
  }

  /** Runs M2 code, and gives what M2 printed and would display. */
  async run(...code: Code): Promise<RunResult> {
    let output = "";
    const onOutput = (text: string): void => {
      try {
        output += text;
      } catch (cause) {
        throw new M2Error("limit", TOO_MUCH_OUTPUT, { cause });
      }
      this[CALLER].options.onOutput?.(text);
    };
    const [pretty, type] = await this.withOptions({ onOutput }).#evaluate<string[]>(
      "display",
      code,
    );
    return { output, pretty: pretty ?? "", type };
  }

  #apply<T>(f: M2Function, args: () => unknown[]): Promise<T> {
    return this[CALLER].call([], async (turn) =>
      turn.process.apply([f], turn.spec("quiet", args())),
    ) as Promise<T>;
  }

  /** The names of your variables; with `all`, also those that m2js has made. */
  ls(options: { readonly all?: boolean } = {}): Promise<string[]> {
    return this.#apply(VARIABLES, () => {
      checkOptions("ls", options, { all: FLAG });
      return ["ls", options.all ?? false];
    });
  }

  /** Whether a name, or each of several, has a value. */
  exists(name: string): Promise<boolean>;
  exists(names: readonly string[]): Promise<boolean[]>;
  async exists(names: string | readonly string[]): Promise<boolean | boolean[]> {
    const answers = await this.#apply<boolean[]>(VARIABLES, () => ["exists", nameList(names)]);
    return typeof names === "string" ? answers[0] : answers;
  }

  /** Clears variables of yours. A name that has no value is left as it is. */
  async rm(...names: (string | readonly string[])[]): Promise<void> {
    await this.#apply(VARIABLES, () => ["rm", names.flatMap(nameList)]);
  }

  /** M2's working folder, on the machine where it runs. */
  cwd(): Promise<string> {
    return this.#apply({ code: '() -> replace("(.)/$", "\\\\1", currentDirectory())' }, () => []);
  }

  /**
   * Teaches the session an M2 type, which then comes back as your own value instead of a Ref.
   * @example
   * await session.defineType({ name: "Partition", toParts: "p -> toList p", decode: (parts) => ({ parts }) });
   */
  async defineType<Parts, T>(definition: TypeDefinition<Parts, T>): Promise<void> {
    const rules = {
      name: TEXT,
      packages: NAMES,
      toParts: TEXT,
      decode: CALLBACK,
      encode: CALLBACK,
      fromParts: TEXT,
    };
    checkOptions("defineType", definition, rules, ["name", "toParts", "decode"]);
    const { types } = this[CALLER].scheduler;
    await this[CALLER].call([], async ({ process }) => {
      const previous = types.get(definition.name);
      types.set(definition.name, { ...definition });
      try {
        await process.installTypes();
      } catch (error) {
        if (previous) types.set(definition.name, previous);
        else types.delete(definition.name);
        throw error;
      }
    });
  }

  /** Starts M2 now, rather than with the first call. */
  async start(): Promise<void> {
    await this[CALLER].call([], async () => {});
  }

  /** Replaces M2 by a fresh one. Pending calls reject. Values still work; Refs and M2's variables are gone. */
  async restart(): Promise<void> {
    const reason = new M2Error("session-lost", "The session was restarted before this call ended.");
    await Promise.all([this[CALLER].scheduler.end(reason, true), this.start()]);
  }

  /** Ends M2. Pending calls reject. */
  close(): Promise<void> {
    const reason = new M2Error(
      "session-lost",
      "The session is closed. Call restart() to use it again.",
    );
    return this[CALLER].scheduler.end(reason, false);
  }

  /** Closes the session at the end of an `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

function nameList(names: string | readonly string[]): readonly string[] {
  const list = typeof names === "string" ? [names] : names;
  if (NAMES.test(list)) return list;
  throw invalidArgument(
    `Expected the name of a variable, or an array of names, not ${brief(names)}.`,
  );
}
