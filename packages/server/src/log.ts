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

/** A logger that fails loses its line. It must not stop a session from being ended and counted. */
function harmless(log: Logger): Logger {
  const at =
    (level: keyof Logger): Write =>
    async (fields, message) => {
      try {
        await log[level](fields, message);
      } catch {
        // There is nowhere left to report it.
      }
    };
  return { info: at("info"), warn: at("warn"), error: at("error") };
}

/** The user's logger, or one that writes JSON lines to stderr. */
export function createLogger(log: LogLevel | Logger): Logger {
  if (typeof log !== "string") return harmless(log);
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
