// M2 prints an error as frames, innermost first:  file:line:column:(load depth):[level]: text

/** One place in M2's report of an error. */
export interface Frame {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly depth: number;
  /** M2's message, on a frame that starts an error. */
  readonly message: string | undefined;
  /** Where the frame starts in the text. */
  readonly start: number;
}

const PLACE = /:(\d+):(\d+)(?:-[\d:]+)?:\((\d+)\)(?::\[\d+\])?: (error:|--back ?trace)/g;

/** The frames in what M2 printed. */
export function readFrames(text: string): Frame[] {
  const places = [...text.matchAll(PLACE)].map((match) => {
    const before = text.slice(text.lastIndexOf("\n", match.index) + 1, match.index);
    // The user may have printed something with no newline just before.
    const file = ["currentString", "stdio"].find((name) => before.endsWith(name)) ?? before;
    return { match, file, start: match.index - file.length };
  });
  return places.map(({ match, file, start }, index) => {
    const [line, column, depth] = match.slice(1, 4).map(Number);
    const body = text.slice(match.index + match[0].length, places[index + 1]?.start);
    const message = match[4] === "error:" ? body.replace(/\n--/g, "\n  ").trim() : undefined;
    return { file, line, column, depth, message, start };
  });
}

/** Where an error's report starts in `text`, or -1. */
export function errorStart(text: string): number {
  if (!text.includes(": error:")) return -1;
  return readFrames(text).find((frame) => frame.message !== undefined)?.start ?? -1;
}

/** A frame of the stack that M2 prints when it crashes, from the seventh on. */
const DEEP_FRAME = /^ *(?:[6-9]|\d{2,})# .*\n?/gm;

/** The end of what M2 has printed before it died. The cause of a crash stands before its long stack. */
export function lastWords(printed: string): string {
  return printed.replace(DEEP_FRAME, "").trim().slice(-1000);
}
