import { Server as NetServer } from "node:net";
import {
  CALLBACK,
  COUNT,
  checkOptions,
  oneOf,
  type Rule,
  type Rules,
  TEXT,
  wholeNumber,
} from "@m2js/protocol/internal";
import { MAX_FRAME_BYTES, MESSAGE_BYTES } from "@m2js/protocol/messages";
import { LOG_LEVELS } from "./log.js";
import { parseNetwork } from "./m2r/allow-list.js";
import type { ServerOptions } from "./options.js";

const PORT: Rule = { ...wholeNumber(0, 65535), expected: "a port from 0 to 65535" };

const time = (least: number): Rule => ({
  ...wholeNumber(least, 2 ** 31 - 1),
  expected: `a whole number of milliseconds, from ${least} to 24 days (the longest timer)`,
});

const PEM: Rule = {
  expected: "PEM text",
  test: (value) => TEXT.test(value) || Buffer.isBuffer(value),
  isSecret: true,
};

/** Its own options are checked after it. Text in its place might be a key. */
const GROUP: Rule = {
  expected: "an object",
  test: (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  isSecret: true,
};

const hasMethods = (value: unknown, ...names: string[]): boolean =>
  names.every((name) => typeof Object(value)[name] === "function");

function listOf(expected: string, test: (text: string) => unknown, least = 0): Rule {
  const isItem = (item: unknown): unknown => typeof item === "string" && test(item);
  return {
    expected,
    test: (value) => Array.isArray(value) && value.length >= least && value.every(isItem),
  };
}

const SERVER: Rules = {
  host: TEXT,
  port: { ...PORT, test: (value) => value === false || PORT.test(value) },
  tokens: {
    ...listOf("an array of at least one token, none of them empty", TEXT.test, 1),
    isSecret: true,
  },
  authenticate: { ...CALLBACK, isSecret: true },
  tls: GROUP,
  sandbox: {
    expected: '"bubblewrap", "container", "none" or a launcher',
    test: (value) =>
      oneOf("bubblewrap", "container", "none").test(value) || hasMethods(value, "open"),
  },
  m2Path: { expected: "a string", test: (value) => typeof value === "string" },
  backend: { expected: "a Transport", test: (value) => hasMethods(value, "open") },
  warm: COUNT,
  limits: GROUP,
  websocket: GROUP,
  m2r: GROUP,
  monitoring: GROUP,
  log: {
    expected: `a logger, or one of ${LOG_LEVELS.join(", ")}`,
    test: (value) => oneOf(...LOG_LEVELS).test(value) || hasMethods(value, "info", "warn", "error"),
  },
  onSessionStart: CALLBACK,
  onSessionEnd: CALLBACK,
};

const LIMITS: Rules = {
  sessions: wholeNumber(1),
  sessionsPerToken: wholeNumber(1),
  frameBytes: wholeNumber(MESSAGE_BYTES, MAX_FRAME_BYTES),
  handshakeTimeout: time(1),
  idleTimeout: time(1),
  lifetime: time(1),
  heartbeat: time(1),
  resumeTimeout: time(0),
};

const WEBSOCKET: Rules = {
  port: PORT,
  server: { expected: "an HTTP server", test: (value) => value instanceof NetServer },
  path: {
    expected: 'a path such as "/m2"',
    test: (value) => typeof value === "string" && /^\/[^?#\s]*$/.test(value),
  },
  origins: listOf('an array of origins such as "https://example.org"', (text) =>
    /^[a-z][\w+.-]*:\/\/[^/*\s]+\/?$/i.test(text),
  ),
  hosts: listOf("an array of host names, with no ports", (text) => /^[\w.-]+$/.test(text)),
};

const M2R: Rules = {
  port: PORT,
  allow: listOf(
    'a list of the addresses that may connect, or networks such as "10.1.0.0/16", since m2r has no authentication',
    parseNetwork,
    1,
  ),
  sessionPorts: {
    expected: "two ports, the lower one first",
    test: (value) =>
      Array.isArray(value) &&
      value.length === 2 &&
      value.every(wholeNumber(1, 65535).test) &&
      value[0] <= value[1],
  },
};

/** Checks each option of `startServer` by itself. */
export function checkServerOptions(options: ServerOptions): void {
  checkOptions("startServer", options, SERVER);
  const checkGroup = (name: keyof ServerOptions, rules: Rules, ...required: string[]): void => {
    if (options[name]) checkOptions(`startServer's ${name}`, options[name], rules, required);
  };
  checkGroup("tls", { cert: PEM, key: PEM }, "cert", "key");
  checkGroup("limits", LIMITS);
  checkGroup("websocket", WEBSOCKET);
  checkGroup("m2r", M2R, "allow");
  checkGroup("monitoring", { port: PORT, host: TEXT }, "port");
}

/** Checks the options of `drain`. */
export function checkDrainOptions(options: unknown): void {
  checkOptions("drain", options, { delay: time(0), timeout: time(0) });
}
