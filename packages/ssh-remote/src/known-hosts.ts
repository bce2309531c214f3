import { createHash, createHmac, randomBytes } from "node:crypto";
import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { M2Error } from "@m2js/protocol";
import { glob } from "ssh-config";
import type { ServerHostKeyAlgorithm } from "ssh2";
import { quote } from "./quote.js";
import type { Hop } from "./route.js";

interface Entry {
  readonly marker: string | undefined;
  readonly hosts: string;
  readonly type: string;
  readonly key: Buffer;
  readonly file: string;
  readonly line: number;
}

/** Signature algorithms in order of preference, each with the type of key that it uses. */
const ALGORITHMS: readonly (readonly [ServerHostKeyAlgorithm, string])[] = [
  ["ssh-ed25519", "ssh-ed25519"],
  ["ecdsa-sha2-nistp256", "ecdsa-sha2-nistp256"],
  ["ecdsa-sha2-nistp384", "ecdsa-sha2-nistp384"],
  ["ecdsa-sha2-nistp521", "ecdsa-sha2-nistp521"],
  ["rsa-sha2-512", "ssh-rsa"],
  ["rsa-sha2-256", "ssh-rsa"],
];

const fingerprintOf = (key: Buffer): string =>
  `SHA256:${createHash("sha256").update(key).digest("base64").replace(/=+$/, "")}`;

const hashed = (name: string, salt: Buffer): string =>
  `|1|${salt.toString("base64")}|${createHmac("sha1", salt).update(name).digest("base64")}`;

function lists({ hosts }: Entry, name: string): boolean {
  if (!hosts.startsWith("|")) return glob(hosts.toLowerCase(), name);
  return hosts === hashed(name, Buffer.from(hosts.split("|")[2] ?? "", "base64"));
}

function readEntries(file: string): Entry[] {
  if (!existsSync(file)) return [];
  let text: string;
  try {
    text = readFileSync(file, "utf8");
  } catch (cause) {
    throw new M2Error("host-key", `Could not read ${file}: ${(cause as Error).message}.`, {
      cause,
    });
  }
  return text.split("\n").flatMap((row, index) => {
    const fields = row.trim().split(/\s+/);
    const marker = fields[0].startsWith("@") ? fields.shift() : undefined;
    const [hosts, type, key] = fields;
    if (!key || hosts.startsWith("#")) return [];
    return [{ marker, hosts, type, key: Buffer.from(key, "base64"), file, line: index + 1 }];
  });
}

/** What `known_hosts` says about one host. */
export class KnownHost {
  readonly #hop: Hop;
  readonly #pinned: readonly string[];
  /** Every entry for the host, under any of its names. */
  readonly #entries: readonly Entry[];
  /** The keys on record under its exact name. */
  readonly #own: readonly Entry[];
  /** Those, or else the keys on record without the port, which OpenSSH accepts too. */
  readonly #trusted: readonly Entry[];

  constructor(hop: Hop, pinned: readonly string[]) {
    this.#hop = hop;
    this.#pinned = pinned;
    this.#entries = hop.knownHostsFiles
      .flatMap(readEntries)
      .filter((entry) => hop.knownAs.some((name) => lists(entry, name)));
    const keys = this.#entries.filter(({ marker }) => !marker);
    this.#own = keys.filter((entry) => lists(entry, hop.knownAs[0]));
    this.#trusted = this.#own.length > 0 ? this.#own : keys;
  }

  /** Whether an authority is trusted to vouch for the host. */
  get hasAuthority(): boolean {
    return this.#entries.some(({ marker }) => marker === "@cert-authority");
  }

  /** Its revoked keys, as the lines of a `known_hosts` file. */
  get revocations(): string {
    const revoked = this.#entries.filter(({ marker }) => marker === "@revoked");
    return revoked
      .map(({ type, key }) => `@revoked * ${type} ${key.toString("base64")}\n`)
      .join("");
  }

  /** A host has several keys and shows one, so ask first for a type that is on record. */
  get algorithms(): ServerHostKeyAlgorithm[] {
    const onRecord = ALGORITHMS.filter(([, type]) => this.#trusted.some((e) => e.type === type));
    return [...new Set([...onRecord, ...ALGORITHMS].map(([algorithm]) => algorithm))];
  }

  /** Throws a `host-key` error unless `key` is to be trusted. */
  verify(key: Buffer): void {
    const [name] = this.#hop.knownAs;
    const type = key.toString("latin1", 4, 4 + key.readUInt32BE(0));
    const fingerprint = fingerprintOf(key);
    const refuse = (verdict: string): M2Error =>
      new M2Error("host-key", `The host key of ${name} (${type} ${fingerprint}) ${verdict}`);
    const isSame = (entry: Entry): boolean => entry.key.equals(key);

    const revoked = this.#entries.find((entry) => entry.marker === "@revoked" && isSame(entry));
    if (revoked) {
      throw refuse(
        `is revoked in ${revoked.file}, line ${revoked.line}. Ask the host's administrator to replace it.`,
      );
    }
    if (this.#pinned.includes(fingerprint)) return;
    if (this.#pinned.length > 0 && !this.#hop.isJump) {
      throw refuse(
        "is not among those in the hostKey option. If the host's administrator confirms it, add it there. Otherwise someone may be intercepting the connection.",
      );
    }
    if (this.#trusted.some(isSame)) return;
    const old = this.#own.find((entry) => entry.type === type) ?? this.#own[0];
    if (old) {
      throw refuse(
        `has changed: ${old.file}, line ${old.line}, has ${fingerprintOf(old.key)}. Someone may be intercepting the connection. If the host's administrator confirms the new key, remove the old one and connect again:\n  ssh-keygen -R ${quote(name)} -f ${quote(old.file)}`,
      );
    }
    const record = `${type} ${key.toString("base64")}`;
    if (this.#hop.acceptNewKey) {
      this.#remember(record);
      return;
    }
    const note = this.hasAuthority ? " (only the system's ssh can check a host's certificate)" : "";
    throw refuse(
      `is not known${note}. Check the fingerprint with the host's administrator. Then pass hostKey: "${fingerprint}", or connect once with ssh, or add this line to ${this.#hop.knownHostsFiles[0] ?? "known_hosts"}:\n  ${name} ${record}`,
    );
  }

  #remember(record: string): void {
    const { knownAs, knownHostsFiles, hashKnownHosts } = this.#hop;
    const [file] = knownHostsFiles;
    if (file === undefined) return;
    const hosts = hashKnownHosts ? hashed(knownAs[0], randomBytes(20)) : knownAs[0];
    try {
      mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
      const unfinished = existsSync(file) && /[^\n]$/.test(readFileSync(file, "utf8"));
      appendFileSync(file, `${unfinished ? "\n" : ""}${hosts} ${record}\n`);
    } catch (cause) {
      throw new M2Error(
        "host-key",
        `Could not add the key of ${knownAs[0]} to ${file}: ${(cause as Error).message}. Name a file that can be written with knownHostsFile.`,
        { cause },
      );
    }
  }
}
