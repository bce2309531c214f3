import { bubblewrap, container, type Launcher, slurm } from "@m2js/launchers";
import { localSpawn } from "@m2js/local-spawn";
import type { ServerOptions } from "@m2js/server";
import { usageError } from "../../failure.js";
import { type Configuration, readNamed } from "./configuration.js";
import { FLAGS } from "./flags.js";

type Key = keyof Configuration;

/** A limit that silently did nothing would be worse than none. */
function checkCombinations(given: Configuration): void {
  const { sandbox = "bubblewrap" } = given;
  if (!["bubblewrap", "container", "none"].includes(sandbox)) {
    throw usageError(
      `--sandbox must be bubblewrap, container or none, not ${JSON.stringify(sandbox)}.`,
    );
  }
  const needs: [keys: Key[], met: boolean, what: string][] = [
    [["tlsCert"], given.tlsKey !== undefined, "--tls-key"],
    [["tlsKey"], given.tlsCert !== undefined, "--tls-cert"],
    [["memory"], sandbox !== "none" || given.slurm === true, "a sandbox"],
    [["cpuTime", "processes", "disk"], sandbox !== "none", "a sandbox"],
    [["m2Path"], sandbox !== "container", "another --sandbox: a container has its own M2"],
    [["readOnly"], sandbox === "bubblewrap", "--sandbox bubblewrap"],
    [
      ["image", "engine", "engineArguments", "runArguments"],
      sandbox === "container",
      "--sandbox container",
    ],
    [["slurmPartition", "slurmAccount", "slurmTime"], given.slurm === true, "--slurm"],
    [
      ["websocketPath", "websocketOrigins", "websocketHosts"],
      given.websocketPort !== undefined,
      "--websocket-port",
    ],
    [["m2rPort"], given.m2rAllow !== undefined, "--m2r-allow, because m2r has no authentication"],
    [["m2rAllow", "m2rSessionPorts"], given.m2rPort !== undefined, "--m2r-port"],
    [["monitoringHost"], given.monitoringPort !== undefined, "--monitoring-port"],
  ];
  for (const [keys, met, what] of needs) {
    const key = keys.find((one) => given[one] !== undefined);
    if (key && !met) throw usageError(`${FLAGS[key][0]} needs ${what}.`);
  }
}

function tokens({ tokens, tokenFile }: Configuration): readonly string[] | undefined {
  if (tokenFile === undefined) return tokens;
  const listed = readNamed(tokenFile, "the token file")
    .split("\n")
    .map((line) => line.replace(/(?:^|\s)#.*/, "").trim())
    .filter(Boolean);
  if (listed.length > 0) return [...listed, ...(tokens ?? [])];
  throw usageError(
    `${tokenFile} holds no token. Put one on each line; \`openssl rand -hex 24\` makes one.`,
  );
}

function sandbox(given: Configuration): Launcher | undefined {
  const { memory, cpuTime, processes, disk, image, engine, engineArguments, runArguments } = given;
  const limits = { memory, cpuTime, processes, disk };
  if (given.sandbox === "none") return undefined;
  if (given.sandbox !== "container") return bubblewrap({ ...limits, readOnly: given.readOnly });
  return container({ ...limits, image, engine, engineArguments, runArguments });
}

function backend(given: Configuration): ServerOptions {
  const {
    m2Path,
    memory,
    slurmPartition: partition,
    slurmAccount: account,
    slurmTime: time,
  } = given;
  const confined = sandbox(given);
  if (!given.slurm) return { m2Path, sandbox: confined ?? "none" };
  const launcher = slurm({ partition, account, time, memory, sandbox: confined });
  // Saying "none" has the server warn of it.
  return { backend: localSpawn({ m2Path, launcher }), ...(!confined && { sandbox: "none" }) };
}

/** The options of `startServer` that the settings stand for. */
export function serverOptions(given: Configuration): ServerOptions {
  checkCombinations(given);
  const { host, port, warm, tlsCert, tlsKey, websocketPort, m2rPort, monitoringPort } = given;
  const { sessions, sessionsPerToken, frameBytes } = given;
  const { handshakeTimeout, idleTimeout, lifetime, heartbeat, resumeTimeout } = given;
  return {
    ...backend(given),
    host,
    port,
    warm,
    tokens: tokens(given),
    limits: {
      sessions,
      sessionsPerToken,
      frameBytes,
      handshakeTimeout,
      idleTimeout,
      lifetime,
      heartbeat,
      resumeTimeout,
    },
    log: (given.logLevel ?? "info") as ServerOptions["log"],
    ...(tlsCert &&
      tlsKey && {
        tls: { cert: readNamed(tlsCert, "the certificate"), key: readNamed(tlsKey, "the key") },
      }),
    ...(websocketPort !== undefined && {
      websocket: {
        port: websocketPort,
        path: given.websocketPath,
        origins: given.websocketOrigins,
        hosts: given.websocketHosts,
      },
    }),
    ...(m2rPort !== undefined && {
      m2r: { port: m2rPort, allow: given.m2rAllow ?? [], sessionPorts: given.m2rSessionPorts },
    }),
    ...(monitoringPort !== undefined && {
      monitoring: { port: monitoringPort, host: given.monitoringHost },
    }),
  };
}
