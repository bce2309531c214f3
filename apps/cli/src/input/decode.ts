import { M2Error } from "m2js";

/** Text from bytes, and what had to be assumed to get it. */
export interface Decoded {
  readonly text: string;
  readonly assumption?: string;
}

const MARKS = { "ff fe": "utf-16le", "fe ff": "utf-16be", "ef bb bf": "utf-8" };

const NOT_TEXT = {
  "50 4b 03 04": "an Excel, Word or other zip file. Save it as CSV or as plain text",
  "d0 cf 11 e0": "an Excel or Word file. Save it as CSV or as plain text",
  "25 50 44 46 2d": "a PDF. Copy its text into a plain file",
  "7b 5c 72 74 66": "rich text (RTF). Save it as plain text",
  "1f 8b": "compressed with gzip. Pipe it through gunzip",
  "ff fe 00 00": "in UTF-32. Save it as UTF-8",
  "00 00 fe ff": "in UTF-32. Save it as UTF-8",
};

/** The bytes 0x80 to 0x9f of Windows-1252, which some versions of Node decode as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function byStart(bytes: Buffer, table: Record<string, string>): string | undefined {
  const start = bytes.subarray(0, 8).toString("hex");
  return Object.entries(table).find(([hex]) => start.startsWith(hex.replaceAll(" ", "")))?.[1];
}

/** Text has no NUL, but half of each ASCII character in UTF-16 is one. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const zeros = [0, 0];
  for (const [at, byte] of bytes.subarray(0, 4096).entries()) if (byte === 0) zeros[at % 2]++;
  if (Math.max(...zeros) <= 4 * Math.min(...zeros)) return undefined;
  if (Math.max(...zeros) * 16 < Math.min(bytes.length, 4096)) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeAs(bytes: Buffer, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  const text =
    decoder.encoding === "windows-1252"
      ? bytes.toString("latin1").replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 128])
      : decoder.decode(bytes);
  // Joined files have marks in the middle, and DOS ends a file with Ctrl-Z.
  const whole = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return whole.replace(/\r*\n|[\r\u2028\u2029]/g, "\n").replace(/^\ufeff+/gm, "");
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;

function knownEncoding(start: Buffer, given: string | undefined): string | undefined {
  return byStart(start, MARKS) ?? given ?? unmarkedUtf16(start);
}

/**
 * Decodes a file by its byte-order mark, or else as `encoding`, UTF-16, UTF-8 or Windows-1252,
 * whichever fits first. Every kind of line end becomes `\n`.
 */
export function decode(bytes: Buffer, name: string, encoding?: string, linesBefore = 0): Decoded {
  const kind = byStart(bytes, NOT_TEXT);
  if (kind) throw new M2Error("parse", `${name} is ${kind}.`);
  const known = knownEncoding(bytes, encoding);
  const text = decodeAs(bytes, known ?? "utf-8");
  const fail = (offset: number, reason: string): never => {
    throw new M2Error("parse", `${name}, line ${linesBefore + lineAt(text, offset)}: ${reason}`);
  };
  if (text.includes("\0"))
    fail(text.indexOf("\0"), "There is a NUL byte, so this is not text. Save it as UTF-8 text.");
  const damage = text.indexOf("\ufffd");
  if (damage < 0 || (!known && Buffer.from(bytes.toString()).equals(bytes))) return { text };
  // Other characters that are good UTF-8 are no accident: the file mixes encodings.
  if (known || /[^\p{ASCII}\ufffd]/u.test(text)) {
    const expected = (known ?? "utf-8").toUpperCase();
    fail(damage, `This line is not valid ${expected}. Save the file as UTF-8, or pass --encoding.`);
  }
  const legacy = decodeAs(bytes, "windows-1252");
  const line = linesBefore + lineAt(text, damage);
  const word = /[^\s,;"]{0,20}\P{ASCII}[^\s,;"]{0,20}/u.exec(legacy)?.[0];
  return {
    text: legacy,
    assumption: `${name} is not UTF-8, so it is read as Windows-1252: line ${line} has ${JSON.stringify(word)}. If that is wrong, pass --encoding.`,
  };
}

/** A line's end, in the encodings where it is not the byte 10. */
const LINE_ENDS: Record<string, number[]> = { "utf-16le": [10, 0], "utf-16be": [0, 10] };

/** Where the last whole line of some bytes ends; 0 if none does. */
function lastLineEnd(bytes: Buffer, encoding = ""): number {
  const end = Buffer.from(LINE_ENDS[encoding] ?? [10]);
  let at = bytes.lastIndexOf(end);
  while (at > 0 && at % end.length !== 0) at = bytes.lastIndexOf(end, at - 1);
  return at < 0 ? 0 : at + end.length;
}

const BATCH_BYTES = 1 << 20;

/** Like `decode`, a batch of lines at a time. Only the first batch that needs an assumption has it. */
export async function* decodeInBatches(
  chunks: AsyncIterable<Buffer>,
  name: string,
  given?: string,
): AsyncGenerator<Decoded> {
  let pending: Buffer[] = [];
  let size = 0;
  let encoding: string | undefined;
  let lines = 0;
  /** Whether the text beyond ASCII has so far been Windows-1252; unset while there has been none. */
  let isLegacy: boolean | undefined;
  const take = (isLast: boolean): Decoded => {
    const bytes = Buffer.concat(pending);
    if (lines === 0) encoding = knownEncoding(bytes, given);
    const end = isLast ? bytes.length : lastLineEnd(bytes, encoding);
    pending = [bytes.subarray(end)];
    size = 0;
    const { text, assumption } = decode(bytes.subarray(0, end), name, encoding, lines);
    const special = text.search(/\P{ASCII}/u);
    const wasLegacy = isLegacy;
    if (special >= 0) isLegacy = assumption !== undefined;
    if (wasLegacy !== undefined && wasLegacy !== isLegacy) {
      const line = lines + lineAt(text, special);
      throw new M2Error(
        "parse",
        `${name}, line ${line}: This line has another encoding than those before it. Save the file as UTF-8.`,
      );
    }
    lines += lineAt(text, text.length) - 1;
    return wasLegacy ? { text } : { text, assumption };
  };
  for await (const chunk of chunks) {
    pending.push(chunk);
    size += chunk.length;
    if (size >= BATCH_BYTES) yield take(false);
  }
  yield take(true);
}
