import { M2Error, Rational, type Term } from "@m2js/algebra-types";
import { perform } from "@m2js/algebra-types/internal";

/** Makes the value for a tag and its parts. */
export interface Builder {
  build(tag: string, parts: unknown[]): unknown;
}

/** Tokens or terms between two looks at the clock, and milliseconds between two pauses. */
const BATCH = 4096;

const code = (character: string): number => character.charCodeAt(0);
const [ZERO, NINE, MINUS, SLASH, SEMICOLON, SPACE] = [..."09-/; "].map(code);
const [OPEN, CLOSE, BRACKET, CARET, LOWER_A, UPPER_A] = [..."()[^aA"].map(code);

const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** An M2 string is bytes. Those that are not UTF-8 become U+DC80 to U+DCFF, and go back unchanged. */
function decodeString(bytes: Uint8Array): string {
  try {
    return strict.decode(bytes);
  } catch (cause) {
    // Bytes that are not UTF-8 are a TypeError.
    if (!(cause instanceof TypeError)) {
      throw new M2Error(
        "limit",
        "The result has a longer string than JavaScript can hold. Fetch it in parts.",
        { cause },
      );
    }
    let text = "";
    for (let at = 0; at < bytes.length; ) {
      const size = Math.max(1, Math.clz32(~(bytes[at] << 24)));
      try {
        text += strict.decode(bytes.subarray(at, at + size));
        at += size;
      } catch {
        text += String.fromCharCode(0xdc00 + bytes[at++]);
      }
    }
    return text;
  }
}

/** Reads the driver's format (docs/internals/architecture.md) with no recursion, pausing now and then. */
class ReplyReader {
  readonly #bytes: Uint8Array;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  #isDigit(): boolean {
    return this.#bytes[this.#at] >= ZERO && this.#bytes[this.#at] <= NINE;
  }

  #natural(): number {
    let value = 0;
    while (this.#isDigit()) value = value * 10 + this.#bytes[this.#at++] - ZERO;
    return value;
  }

  /** A natural number and the mark after it. */
  #count(): number {
    const count = this.#natural();
    this.#at++;
    return count;
  }

  #integer(): bigint {
    const start = this.#at;
    const isNegative = this.#bytes[start] === MINUS;
    if (isNegative) this.#at++;
    const small = this.#natural();
    if (this.#at - start <= 15) return BigInt(isNegative ? -small : small);
    return BigInt(strict.decode(this.#bytes.subarray(start, this.#at)));
  }

  #rational(): Rational {
    const numerator = this.#integer();
    if (this.#bytes[this.#at] !== SLASH) return new Rational(numerator);
    this.#at++;
    return Rational.inLowestTerms(numerator, this.#integer());
  }

  /** The engine names variables by position: `a` to `z`, `A` to `Z`, then `x[52]` and on. */
  #exponents(zeros: readonly number[]): number[] {
    const bytes = this.#bytes;
    const exponents = zeros.slice();
    if (this.#isDigit()) this.#at++;
    while (bytes[this.#at] >= UPPER_A) {
      const letter = bytes[this.#at++];
      let index = letter >= LOWER_A ? letter - LOWER_A : letter - UPPER_A + 26;
      if (bytes[this.#at] === BRACKET) {
        this.#at++;
        index = this.#count();
      }
      if (bytes[this.#at] === CARET) this.#at++;
      exponents[index] = this.#natural() || 1;
    }
    return exponents;
  }

  /** Steps into a sequence, which M2 writes as `(a,b)`, or as `1 : (a)` if it has one item. */
  #enter(): void {
    this.#at = this.#bytes.indexOf(OPEN, this.#at) + 1;
  }

  /** The engine's own text for a polynomial: `((coefficients),(monomials))`. */
  *#terms(isRational: boolean): Generator<void, Term[]> {
    const zeros = new Array<number>(this.#count()).fill(0);
    const end = this.#count() + this.#at;
    const terms: { coefficient: bigint | Rational; exponents: number[] }[] = [];
    this.#at++;
    this.#enter();
    for (
      let more = this.#bytes[this.#at] !== CLOSE;
      more;
      more = this.#bytes[this.#at++] !== CLOSE
    ) {
      const coefficient = isRational ? this.#rational() : this.#integer();
      if (terms.push({ coefficient, exponents: zeros }) % BATCH === 0) yield;
    }
    this.#enter();
    for (let index = 0; index < terms.length; this.#at++) {
      terms[index].exponents = this.#exponents(zeros);
      if (++index % BATCH === 0) yield;
    }
    this.#at = end;
    return terms;
  }

  #atom(kind: string): unknown {
    if (kind === "n") return null;
    if (kind === "t" || kind === "f") return kind === "t";
    if (kind === "s") {
      const length = this.#count();
      this.#at += length;
      return decodeString(this.#bytes.subarray(this.#at - length, this.#at));
    }
    if (kind !== "q") this.#at--;
    const number = kind === "q" ? this.#rational() : this.#integer();
    if (this.#bytes[this.#at++] !== SEMICOLON) {
      throw new Error(
        `Macaulay2's reply is damaged at byte ${this.#at}. Is a background program printing?`,
      );
    }
    return number;
  }

  *read(builder: Builder): Generator<void, unknown> {
    const bytes = this.#bytes;
    const outer: [tag: string, parts: unknown[]][] = [];
    let [tag, parts]: [string, unknown[]] = ["", []];
    for (let count = 1; this.#at < bytes.length; count++) {
      const kind = String.fromCharCode(bytes[this.#at++]);
      if (kind === "(" || kind === "{") {
        outer.push([tag, parts]);
        [tag, parts] = ["", []];
        if (kind === "(") {
          for (; bytes[this.#at++] > SPACE; ) tag += String.fromCharCode(bytes[this.#at - 1]);
        }
      } else if (kind === ")" || kind === "}") {
        const value = kind === ")" ? builder.build(tag, parts) : parts;
        [tag, parts] = outer.pop() as [string, unknown[]];
        parts.push(value);
      } else if (kind === "p" || kind === "P") parts.push(yield* this.#terms(kind === "P"));
      else parts.push(this.#atom(kind));
      if (count % BATCH === 0) yield;
    }
    return parts[0];
  }
}

/** The value in a reply. A long one is read in slices, between which the event loop runs. */
export function readReply(bytes: Uint8Array, builder: Builder): Promise<unknown> {
  return perform(new ReplyReader(bytes).read(builder));
}
