import type { Server as HttpServer } from "node:http";
import { Server as NetServer } from "node:net";
import { createSecureContext } from "node:tls";
import type { Launcher } from "@m2js/launchers";
import { M2Error, type Transport } from "@m2js/protocol";
import { DEFAULT_PORT, isLoopback, MAX_FRAME_BYTES, MESSAGE_BYTES } from "@m2js/protocol/messages";
import { z } from "zod";
import { LOG_LEVELS, type Logger } from "./log.js";
import { parseNetwork } from "./m2r/allow-list.js";
import type { ServerOptions } from "./options.js";

const port = z.int().min(0).max(65535);
const count = z.int().positive();
const time = z
  .int()
  .min(1)
  .max(2 ** 31 - 1, "expected at most 24 days, the longest timer");
const pem = z.union([z.string().min(1), z.instanceof(Buffer)], "expected PEM text");

const hook = <Name extends keyof ServerOptions>() =>
  z
    .custom<ServerOptions[Name]>((value) => typeof value === "function", "expected a function")
    .optional();

const having = <T>(methods: readonly string[], message?: string) =>
  z.custom<T>(
    (value) => methods.every((name) => typeof Object(value)[name] === "function"),
    message,
  );

const origin = z
  .string()
  .regex(/^[a-z][\w+.-]*:\/\/[^/*\s]+\/?$/i, 'expected an origin such as "https://example.org"')
  .transform((text) =>
    text
      .toLowerCase()
      .replace(/\/$/, "")
      .replace(/^(http:.*):80$|^(https:.*):443$/, "$1$2"),
  );

const websocket = z
  .strictObject({
    port: port.optional(),
    server: z
      .custom<HttpServer>((value) => value instanceof NetServer, "expected an HTTP server")
      .optional(),
    path: z
      .string()
      .regex(/^\/[^?#\s]*$/, 'expected a path such as "/m2"')
      .default("/"),
    origins: z.array(origin).default([]),
    hosts: z
      .array(
        z
          .string()
          .regex(/^[\w.-]+$/, "expected a host's name, with no port")
          .toLowerCase(),
      )
      .default([]),
  })
  .refine(
    (given) => (given.port === undefined) !== !given.server,
    "give either `port` or `server`",
  );

const NO_ALLOW_LIST = "m2r has no authentication, so list the addresses that may connect";

const m2r = z.strictObject({
  port: port.default(27435),
  allow: z
    .array(
      z.string().refine(parseNetwork, 'expected an address, or a network such as "10.1.0.0/16"'),
      NO_ALLOW_LIST,
    )
    .min(1, NO_ALLOW_LIST),
  sessionPorts: z
    .tuple([port.min(1), port])
    .refine(([first, last]) => first <= last, "expected the lower port first")
    .optional(),
});

const schema = z.strictObject({
  host: z.string().min(1).default("127.0.0.1"),
  port: z.union([port, z.literal(false)], "expected a port from 0 to 65535").default(DEFAULT_PORT),
  tokens: z
    .array(z.string().min(1, "a token cannot be empty"))
    .min(1, "expected at least one token")
    .optional(),
  authenticate: hook<"authenticate">(),
  tls: z.strictObject({ cert: pem, key: pem }).optional(),
  sandbox: z
    .union(
      [z.enum(["bubblewrap", "container", "none"]), having<Launcher>(["open"])],
      'expected "bubblewrap", "container", "none" or a launcher',
    )
    .optional(),
  m2Path: z.string().optional(),
  backend: having<Transport>(["open"], "expected a Transport").optional(),
  warm: z.int().min(0).default(2),
  limits: z
    .strictObject({
      sessions: count.default(64),
      sessionsPerToken: count.default(16),
      frameBytes: z
        .int()
        .min(MESSAGE_BYTES)
        .max(MAX_FRAME_BYTES)
        .default(256 * 1024),
      handshakeTimeout: time.default(10_000),
      idleTimeout: time.default(30 * 60_000),
      lifetime: time.default(24 * 3_600_000),
      heartbeat: time.default(30_000),
    })
    .prefault({}),
  websocket: websocket.optional(),
  m2r: m2r.optional(),
  monitoring: z.strictObject({ port, host: z.string().min(1).default("127.0.0.1") }).optional(),
  log: z
    .union(
      [z.enum(LOG_LEVELS), having<Logger>(["info", "warn", "error"])],
      `expected a logger, or one of ${LOG_LEVELS.join(", ")}`,
    )
    .default("silent"),
  onSessionStart: hook<"onSessionStart">(),
  onSessionEnd: hook<"onSessionEnd">(),
});

const drainSchema = z.strictObject({
  delay: z.int32().min(0).default(0),
  timeout: z.int32().min(0).default(60_000),
});

/** {@link ServerOptions}, checked and with every default filled in. */
export type Settings = z.infer<typeof schema>;

function check<T>(shape: z.ZodType<T>, options: unknown): T {
  const result = shape.safeParse(options);
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) =>
    path.length > 0 ? `\`${path.join(".")}\`: ${message}` : message,
  );
  throw new M2Error("invalid-argument", `Bad server options. ${problems.join("; ")}.`);
}

function conflict(settings: Settings): string | undefined {
  const { host, tokens, authenticate, backend, sandbox = "none", m2Path, tls } = settings;
  if (!isLoopback(host) && !tokens && !authenticate) {
    return `Anyone who reaches ${host} could run code here. Set \`tokens\` (--token-file) or \`authenticate\`, or listen on 127.0.0.1.`;
  }
  if (backend && (sandbox !== "none" || m2Path !== undefined)) {
    return "A `backend` starts M2 itself, so `sandbox` and `m2Path` would have no effect. Give them to the backend.";
  }
  if (settings.port === false && !settings.websocket) {
    return "With `port: false` no client could connect. Give a port, or `websocket`.";
  }
  try {
    if (tls) createSecureContext(tls);
  } catch (error) {
    return `The TLS certificate and key cannot be used (${(error as Error).message}). Both must be PEM text, and the key must be the certificate's, with no passphrase.`;
  }
  return undefined;
}

/** Checks the options of `startServer`. */
export function checkOptions(options: ServerOptions): Settings {
  const settings = check(schema, options);
  const problem = conflict(settings);
  if (problem) throw new M2Error("invalid-argument", problem);
  return settings;
}

/** Checks the options of `drain`. */
export function checkDrainOptions(options: unknown): z.infer<typeof drainSchema> {
  return check(drainSchema, options);
}
