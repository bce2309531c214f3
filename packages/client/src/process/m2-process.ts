import { M2Error } from "@m2js/algebra-types";
import { type Channel, EvaluationError } from "@m2js/protocol";
import {
  type Answerer,
  bodies,
  COLUMN_PROBE,
  callStatement,
  type M2Module,
  type ReplyForm,
} from "@m2js/protocol/internal";
import { unlessAborted } from "../calls/deadline.js";
import type { TypeDefinition } from "../session/custom-type.js";
import { ArgumentWriter } from "../wire/argument-writer.js";
import { Handles } from "../wire/handles.js";
import { readReply } from "../wire/reply-reader.js";
import { type RefMaker, ValueBuilder } from "../wire/value-builder.js";
import { Conversation, type ExchangeOptions } from "./conversation.js";
import { type Frame, readFrames } from "./error-text.js";
import { SentModules } from "./sent-modules.js";
import { withUnknownNames } from "./unknown-names.js";
import { isPlainExpression, type UserCode } from "./user-code.js";

/** M2 code whose last expression is a function. */
export interface M2Function {
  readonly code: string;
  readonly packages?: readonly string[];
  /** The modules whose exports the code uses. */
  readonly needs?: readonly M2Module[];
}

/** One call's arguments, and what is to come back. */
export interface CallSpec extends ExchangeOptions {
  readonly form: ReplyForm;
  readonly args?: readonly unknown[];
  readonly makeRef: RefMaker;
  /** What answers questions of this call alone, by their topic. */
  readonly answers?: Readonly<Record<string, Answerer>>;
}

/** M2 keeps a load depth in 16 bits, and shows places from depth 3 up. */
const DEPTHS = { first: 4, count: 30_000 };

/** How M2's `findProgram` fails. */
const MISSING_PROGRAM = /^could not find \w+$/;
const HOW_TO_INSTALL =
  'It is a program that the package runs. "m2js doctor --packages" says how to install the common ones.';

const NO_REFS: RefMaker = () => null;

/** One M2 process with the driver in it: values go in, and values or errors come out. */
export class M2Process {
  readonly channel: Channel;
  readonly conversation: Conversation;
  readonly handles: Handles;
  version = "";
  readonly #types: ReadonlyMap<string, TypeDefinition>;
  readonly #installed = new Set<TypeDefinition>();
  readonly #functions = new Map<string, number>();
  readonly #modules = new SentModules();
  #keywords: ReadonlySet<string> = new Set();
  #columns = { first: 1, countsBytes: true };
  #evaluations = 0;

  constructor(
    channel: Channel,
    types: ReadonlyMap<string, TypeDefinition>,
    rememberValues: number,
    seed: number,
  ) {
    this.channel = channel;
    this.conversation = new Conversation(channel, seed);
    this.handles = new Handles(rememberValues);
    this.#types = types;
  }

  /** Waits for the driver's first answer, and learns how this M2 differs from others. */
  async greet(signal: AbortSignal): Promise<void> {
    const spec = { form: "quiet", makeRef: NO_REFS } as const;
    try {
      const [version, keywords] = (await unlessAborted(
        this.#request(bodies.greeting, spec),
        signal,
      )) as [string, string[]];
      this.version = version;
      this.#keywords = new Set(keywords);
      await this.#request(bodies.evaluate(3, COLUMN_PROBE), spec, ([{ column }]) => {
        const countsBytes = column > COLUMN_PROBE.indexOf("#") + 1;
        this.#columns = { first: column % 2, countsBytes };
        return undefined;
      });
    } catch (error) {
      throw this.#startFailure(error);
    }
  }

  #startFailure(error: unknown): unknown {
    const cause = error instanceof M2Error && error.code === "session-lost" ? error.cause : error;
    if (!(cause instanceof Error)) return error;
    if (cause instanceof M2Error && !["session-lost", "timeout"].includes(cause.code)) return cause;
    const printed = this.conversation.aside.tail.trim().slice(0, 2000);
    return new M2Error(
      "connection",
      `Macaulay2 could not start. ${cause.message} Check that \`M2 --version\` works there and gives 1.21 or later; reinstall it if not.${printed ? `\nIt printed:\n${printed}` : ""}`,
      { cause },
    );
  }

  /** Runs the user's code. */
  async evaluate(code: UserCode, spec: CallSpec): Promise<unknown> {
    if (this.#types.size > 0) await this.installTypes();
    const inline = isPlainExpression(code.text(true), this.#keywords);
    const depth = DEPTHS.first + (this.#evaluations++ % DEPTHS.count);
    const body = inline ? bodies.inline(code.text(true)) : bodies.evaluate(depth, code.text(false));
    const result = this.#request(body, spec, (frames) => {
      const isHere = (frame: Frame): boolean =>
        inline ? frame.file === "stdio" : frame.file === "currentString" && frame.depth === depth;
      const own = inline ? undefined : frames.find((frame) => frame.message && isHere(frame));
      const cause = own ?? frames.findLast(isCause);
      const here = cause && frames.slice(frames.indexOf(cause)).find(isHere);
      if (!here) return evaluationError(cause);
      const { first, countsBytes } = this.#columns;
      return evaluationError(
        cause,
        code.locate(inline, here.line, here.column - first, countsBytes),
      );
    });
    return result.catch(async (error: unknown) => {
      throw await withUnknownNames(error, (f, args) =>
        this.apply([f], { form: "quiet", args, makeRef: NO_REFS }),
      );
    });
  }

  /** Applies the first function to the arguments, and each further one to the result so far. */
  async apply(functions: readonly M2Function[], spec: CallSpec): Promise<unknown> {
    if (this.#types.size > 0) await this.installTypes();
    const numbers: number[] = [];
    for (const { code, packages = [], needs = [] } of functions) {
      const reach = [...packages, ...needs.map(({ name }) => name)];
      const key = reach.length === 0 ? code : JSON.stringify([code, reach]);
      if (!this.#functions.has(key)) {
        const unsent = this.#modules.take(needs);
        await this.#define(bodies.define(this.#functions.size, code, { packages, needs }, unsent));
        this.#functions.set(key, this.#functions.size);
      }
      numbers.push(this.#functions.get(key) as number);
    }
    return this.#request(bodies.call(numbers), spec);
  }

  /** Tells the driver of the session's types that it does not know yet. */
  async installTypes(): Promise<void> {
    for (const type of this.#types.values()) {
      if (this.#installed.has(type)) continue;
      const { name, toParts, fromParts = `parts -> new ${name} from parts`, packages = [] } = type;
      await this.#define(bodies.defineType([name, toParts, fromParts], packages));
      this.#installed.add(type);
    }
  }

  /** Never interrupted: M2 does not recover from a package that is half loaded. */
  #define(body: string): Promise<unknown> {
    return this.#request(body, { form: "quiet", makeRef: NO_REFS });
  }

  async #request(
    body: string,
    spec: CallSpec,
    failure: (frames: Frame[]) => Error | undefined = lastError,
  ): Promise<unknown> {
    const { handles } = this;
    const writer = new ArgumentWriter(handles, this.#types);
    const answererFor = (topic: string): Answerer | undefined =>
      spec.answers?.[topic] ?? this.#modules.answers[topic];
    const outcome = await this.conversation.exchange(
      (number) => {
        const args = spec.args?.map((value) => writer.write(value));
        const { accepted } = handles;
        return callStatement(number, {
          body,
          form: spec.form,
          isWatched: spec.onProgress !== undefined,
          isTraced: spec.routes !== undefined,
          args,
          accepted,
          releases: handles.takeReleases(),
        });
      },
      { ...spec, answererFor },
    );
    if ("printed" in outcome) {
      const error = failure(readFrames(outcome.printed));
      if (error) throw error;
      return undefined;
    }
    writer.commit();
    return readReply(outcome.reply, new ValueBuilder(handles, this.#types, spec.makeRef));
  }
}

/** After some syntax errors M2 adds a second error that says nothing. */
function isCause({ message }: Frame): boolean {
  return message !== undefined && message !== "error occurred in parsing";
}

function lastError(frames: readonly Frame[]): Error {
  return evaluationError(frames.findLast(isCause));
}

function evaluationError(
  cause: Frame | undefined,
  place?: { line: number; column: number; excerpt: string },
): EvaluationError {
  const message = cause?.message || "Macaulay2 stopped the call, and gave no message.";
  const inFile = cause && !["currentString", "stdio"].includes(cause.file);
  const lines = [
    message,
    ...(inFile ? [`in ${cause.file}, line ${cause.line}`] : []),
    ...(place ? [`at line ${place.line}, column ${place.column}:`, place.excerpt] : []),
    ...(MISSING_PROGRAM.test(message) ? [HOW_TO_INSTALL] : []),
  ];
  return new EvaluationError(lines.join("\n"), message, place);
}
