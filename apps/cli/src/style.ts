const CODES = { red: 31, green: 32, yellow: 33, dim: 2 };

/** Whether a person watches the stream, on a terminal that can move its cursor. */
export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== "dumb";
}

/** Coloured text, where the stream shows colours. Node has this only from 20.12. */
export function styleText(
  style: keyof typeof CODES,
  text: string,
  stream: NodeJS.WriteStream = process.stderr,
): string {
  return isTerminal(stream) && stream.hasColors() ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;
}
