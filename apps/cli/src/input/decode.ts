import { M2Error } from "m2js";

/** Text from bytes, and what had to be assumed to get it. */
interface Decoded {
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

/**
 * Decodes a file by its byte-order mark, or else as `encoding`, UTF-16, UTF-8 or Windows-1252,
 * whichever fits first. Every kind of line end becomes `\n`.
 */
export function decode(bytes: Buffer, name: string, encoding?: string): Decoded {
  const kind = byStart(bytes, NOT_TEXT);
  if (kind) throw new M2Error("parse", `${name} is ${kind}.`);
  const known = byStart(bytes, MARKS) ?? encoding ?? unmarkedUtf16(bytes);
  const text = decodeAs(bytes, known ?? "utf-8");
  const fail = (offset: number, reason: string): never => {
    throw new M2Error("parse", `${name}, line ${lineAt(text, offset)}: ${reason}`);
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
  const line = lineAt(text, damage);
  const word = /[^\s,;"]{0,20}\P{ASCII}[^\s,;"]{0,20}/u.exec(legacy)?.[0];
  return {
    text: legacy,
    assumption: `${name} is not UTF-8, so it is read as Windows-1252: line ${line} has ${JSON.stringify(word)}. If that is wrong, pass --encoding.`,
  };
}
