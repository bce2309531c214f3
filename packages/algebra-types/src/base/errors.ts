/** What kind of failure an {@link M2Error} reports. */
export type ErrorCode =
  | "evaluation"
  | "parse"
  | "invalid-argument"
  | "timeout"
  | "session-lost"
  | "not-found"
  | "connection"
  | "auth"
  | "host-key"
  | "busy"
  | "limit"
  | "positive-dimensional";

/** The base of every error that m2js throws. Tell them apart by `code`. */
export class M2Error extends Error {
  override name = "M2Error";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** An `invalid-argument` error. */
export function invalidArgument(message: string): M2Error {
  return new M2Error("invalid-argument", message);
}

/** Text with a URL in it, less whatever could be a password or a token, however malformed it is. */
function withoutSecrets(text: string): string {
  const start = text.indexOf("://");
  const isSuspect = start >= 0 && /[@?#]/.test(text.slice(start));
  return isSuspect ? `${text.slice(0, start)}://…` : text;
}

/** Shows any value briefly, for an error message. */
export function brief(value: unknown): string {
  if (Array.isArray(value)) return "an array";
  if (typeof value === "function") return "a function";
  if (value instanceof Promise) return "a promise (await it first)";
  const isPlain = typeof value === "object" && value !== null && !("equals" in value);
  if (isPlain) return "an object";
  const text = typeof value === "string" ? JSON.stringify(withoutSecrets(value)) : String(value);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}
