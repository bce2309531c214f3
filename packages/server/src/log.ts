import { pino } from "pino";

/** The levels of the built-in logger. */
export const LOG_LEVELS = ["info", "warn", "error", "silent"] as const;

/** How much the built-in logger writes. */
export type LogLevel = (typeof LOG_LEVELS)[number];

type Write = (fields: Record<string, unknown>, message: string) => void;

/** Takes the server's log; a pino logger fits. It is never given tokens, users' code or its output. */
export interface Logger {
  info: Write;
  warn: Write;
  error: Write;
}

/** The user's logger, or one that writes JSON lines to stderr. */
export function createLogger(log: LogLevel | Logger): Logger {
  if (typeof log !== "string") return log;
  const formatters = { level: (level: string) => ({ level }) };
  return pino(
    { level: log, base: null, timestamp: pino.stdTimeFunctions.isoTime, formatters },
    process.stderr,
  );
}

/** What a hook or a backend threw, as text. */
export function describe(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
