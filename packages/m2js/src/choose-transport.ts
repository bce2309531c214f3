import { M2Error } from "@m2js/algebra-types";
import { invalidArgument } from "@m2js/algebra-types/internal";
import { findM2, INSTALL_ADVICE, localSpawn } from "@m2js/local-spawn";
import type { Transport } from "@m2js/protocol";
import { configPath, readCloudConfig, readText } from "./config-file.js";
import {
  checkNoMemory,
  POOL_OPTIONS,
  sessionOptions,
  type TransportChoice,
  type TransportOptions,
} from "./connect-options.js";

const announced = new Set<string>();

/** A URL without the password or token that may be in it, however malformed it is. */
function shown(url: string): string {
  const scheme = /^[\w+.-]*:\/\//.exec(url)?.[0] ?? "";
  const rest = url.slice(scheme.length);
  const colon = rest.indexOf(":");
  const at = rest.lastIndexOf("@");
  let safe = rest;
  if (colon >= 0 && colon < at) {
    // After a "?", the "@" may end a password or lie inside a token.
    const isAmbiguous = /[?#]/.test(rest.slice(colon, at));
    safe = rest.slice(0, colon) + (isAmbiguous ? "…" : rest.slice(at));
  }
  return scheme + safe.replace(/[?#].*/s, "");
}

/** Each remote transport is loaded only when it is asked for. */
async function forUrl(url: string, options: TransportOptions): Promise<Transport> {
  const { env } = process;
  const { m2Path, launcher, allowInsecure, token = env.M2JS_TOKEN || undefined } = options;
  const { resume, onLink, memory } = options;
  const scheme = /^[a-z]+(?=:)/i.exec(url)?.[0].toLowerCase();
  if (scheme === "local")
    return localSpawn({ m2Path: url.replace(/^local:(\/\/)?/i, "") || m2Path, launcher, memory });
  checkNoMemory(options);
  if (scheme === "ssh") {
    if (resume) {
      throw invalidArgument(
        "A session over SSH cannot resume. Run `m2js serve` on the host and connect to that, or leave `resume` out.",
      );
    }
    const { sshRemote } = await import("@m2js/ssh-remote");
    return sshRemote({ url, m2Path, launcher, ...options.ssh });
  }
  if (!["tcp", "tls", "ws", "wss"].includes(scheme ?? "")) {
    throw invalidArgument(
      `${JSON.stringify(shown(url))} must start with local:, tcp://, tls://, ssh://, ws:// or wss://.`,
    );
  }
  if (launcher)
    throw invalidArgument(
      "A launcher works locally or over SSH. A server starts M2 in its own way.",
    );
  const caFile = (scheme === "tls" || scheme === "wss") && env.M2JS_CA_FILE;
  const ca = options.ca ?? (caFile ? readText(caFile, "M2JS_CA_FILE") : undefined);
  if (scheme === "ws" || scheme === "wss") {
    const { websocket } = await import("@m2js/websocket");
    return websocket({ url, token, ca, allowInsecure, resume, onLink });
  }
  const { tcpCloud } = await import("@m2js/tcp-cloud");
  return tcpCloud({ url, token, ca, allowInsecure, resume, onLink });
}

/** Says once, and only when code is really about to leave, where it goes. */
function announcing(transport: Transport, url: string, source: string): Transport {
  return {
    name: transport.name,
    open(options) {
      if (!announced.has(url)) {
        process.stderr.write(
          `m2js: no local Macaulay2, so your code is sent to ${shown(url)} (from ${source}).\n`,
        );
      }
      announced.add(url);
      return transport.open(options);
    },
  };
}

async function fallback(options: TransportOptions): Promise<TransportChoice> {
  const { M2JS_CLOUD_URL } = process.env;
  const cloud = M2JS_CLOUD_URL ? { url: M2JS_CLOUD_URL } : await readCloudConfig();
  if (!cloud) {
    throw new M2Error(
      "not-found",
      `Macaulay2 was not found. ${INSTALL_ADVICE} If it is installed, set M2JS_M2_PATH to it. To use a server instead, set M2JS_CLOUD_URL (and M2JS_TOKEN), or put its cloudUrl in ${configPath()}.`,
    );
  }
  const source = M2JS_CLOUD_URL ? "M2JS_CLOUD_URL" : configPath();
  const given = Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  );
  return {
    transport: announcing(await forUrl(cloud.url, { ...cloud, ...given }), cloud.url, source),
    reason: `no local Macaulay2 was found, and ${source} names ${shown(cloud.url)}`,
  };
}

/**
 * The transport that `connect` would use, and why. It is, in order: `transport`; `url`; `m2Path`;
 * `M2JS_URL`; a local M2; the server in `M2JS_CLOUD_URL` or the config file. Nothing is started.
 */
export async function chooseTransport(options: TransportOptions = {}): Promise<TransportChoice> {
  sessionOptions("chooseTransport", options, POOL_OPTIONS);
  const { transport, url, m2Path, launcher, memory } = options;
  const { M2JS_URL } = process.env;
  if (transport !== undefined) return { transport, reason: "it was given" };
  if (url !== undefined)
    return { transport: await forUrl(url, options), reason: `the URL is ${shown(url)}` };
  if (m2Path === undefined && M2JS_URL) {
    return { transport: await forUrl(M2JS_URL, options), reason: `M2JS_URL is ${shown(M2JS_URL)}` };
  }
  if (launcher)
    return { transport: localSpawn({ m2Path, launcher, memory }), reason: "a launcher was given" };
  const found = findM2(m2Path);
  if (!found) return fallback(options);
  return {
    transport: localSpawn({ m2Path: found.path, memory }),
    reason: `Macaulay2 is at ${found.path} (from ${found.source})`,
  };
}
