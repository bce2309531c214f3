import { type Command, Option } from "commander";

/** How a setting is read. The name also stands for its value in the help. */
export type Kind =
  "text" | "file" | "port" | "ports" | "number" | "time" | "size" | "list" | "switch";

/** Every setting of `m2js serve`, by its key in the config file: flag, kind and help. */
export const FLAGS = {
  config: ["--config", "file", "a JSON file of these settings"],
  host: ["--host", "text", "the address to listen on; any but loopback needs tokens (127.0.0.1)"],
  port: ["--port", "port", "the TCP port; 0 picks a free one (27430)"],
  tokenFile: ["--token-file", "file", "the tokens that clients may present, one a line"],
  tokens: ["--token", "list", "a token; other users of this machine can see flags"],
  tlsCert: ["--tls-cert", "file", "the certificate chain, in PEM"],
  tlsKey: ["--tls-key", "file", "its private key, in PEM"],
  sandbox: ["--sandbox", "text", "bubblewrap, container or none (bubblewrap)"],
  m2Path: ["--m2-path", "file", "the M2 program, or its folder"],
  memory: ["--memory", "size", "memory for a session (2G)"],
  cpuTime: ["--cpu-time", "time", "CPU time for a session (1h)"],
  processes: ["--processes", "number", "processes and threads in a session (64)"],
  disk: ["--disk", "size", "room for a session's files (256M)"],
  readOnly: ["--read-only", "list", "a host folder for bubblewrap to show, read-only"],
  image: ["--image", "text", "the container's image (m2js-sandbox)"],
  engine: ["--engine", "text", "podman or docker"],
  engineArguments: ["--engine-argument", "list", "an argument for the engine, before `run`"],
  runArguments: ["--run-argument", "list", "an argument for the engine's `run`"],
  slurm: ["--slurm", "switch", "run each session, in its sandbox, as a Slurm job"],
  slurmPartition: ["--slurm-partition", "text", "the jobs' partition"],
  slurmAccount: ["--slurm-account", "text", "the account to charge"],
  slurmTime: ["--slurm-time", "time", "the jobs' time limit"],
  warm: ["--warm", "number", "M2 processes to keep started (2)"],
  sessions: ["--sessions", "number", "the most sessions at one time (64)"],
  sessionsPerToken: ["--sessions-per-token", "number", "the most for one token (16)"],
  frameBytes: ["--frame-bytes", "size", "the largest frame (256K)"],
  handshakeTimeout: ["--handshake-timeout", "time", "the time to authenticate in (10s)"],
  idleTimeout: ["--idle-timeout", "time", "end a session with no call for this long (30m)"],
  lifetime: ["--lifetime", "time", "end any session after this long (24h)"],
  heartbeat: ["--heartbeat", "time", "between pings; four missed end a session (30s)"],
  resumeTimeout: ["--resume-timeout", "time", "the longest wait for a client to resume (1h)"],
  websocketPort: ["--websocket-port", "port", "also accept WebSockets, on this port"],
  websocketPath: ["--websocket-path", "text", "the WebSocket URL's path (/)"],
  websocketOrigins: ["--websocket-origin", "list", "an origin whose pages may connect"],
  websocketHosts: ["--websocket-host", "list", "a name by which WebSockets may call the server"],
  m2rPort: ["--m2r-port", "port", "also serve R's m2r, which asks on port 27435"],
  m2rAllow: ["--m2r-allow", "list", "an address or network that may use the m2r port"],
  m2rSessionPorts: ["--m2r-session-ports", "ports", "the ports to hand to m2r, as FIRST-LAST"],
  monitoringPort: ["--monitoring-port", "port", "serve /health and /metrics on this port"],
  monitoringHost: ["--monitoring-host", "text", "the address for them (127.0.0.1)"],
  drainDelay: ["--drain-delay", "time", "after SIGTERM, accept clients for this long (0)"],
  drainTimeout: ["--drain-timeout", "time", "then wait this long for sessions to end (60s)"],
  logLevel: ["--log-level", "text", "info, warn, error or silent (info)"],
} as const satisfies Record<string, readonly [flag: string, kind: Kind, help: string]>;

/** Declares the flags. Their values stay text until the other sources have been read. */
export function addFlags(command: Command): void {
  for (const [flag, kind, help] of Object.values(FLAGS)) {
    if (kind === "switch") command.option(flag, help);
    else if (kind !== "list") command.option(`${flag} <${kind}>`, help);
    else {
      const append = (value: string, before: string[] = []): string[] => [...before, value];
      command.option(`${flag} <text>`, `${help}; may be repeated`, append);
    }
  }
}

/** What was given for a flag on the command line. */
export function flagValue(command: Command, flag: string): unknown {
  return command.getOptionValue(new Option(flag).attributeName());
}
