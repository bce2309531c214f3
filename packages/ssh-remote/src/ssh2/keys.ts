import { existsSync, readFileSync } from "node:fs";
import { promisify } from "node:util";
import ssh2, { type BaseAgent, type ParsedKey } from "ssh2";

/** The private key in `file`, `"locked"` if it needs another passphrase, or why it is of no use. */
export function readKey(file: string, passphrase?: string): ParsedKey | "locked" | Error {
  try {
    const key = ssh2.utils.parseKey(readFileSync(file), passphrase);
    if (key instanceof Error) return /passphrase/i.test(key.message) ? "locked" : key;
    return key.isPrivateKey() ? key : new Error("it is a public key");
  } catch (error) {
    return error as Error;
  }
}

/** The public half of an identity file, which may itself be the public half. */
function publicHalf(file: string): Buffer[] {
  for (const path of [`${file}.pub`, file].filter(existsSync)) {
    const key = ssh2.utils.parseKey(readFileSync(path));
    if (!(key instanceof Error)) return [key.getPublicSSH()];
  }
  return [];
}

/**
 * The agent at `socket`, offering the keys of `files` first, or `only` those: a host hangs up
 * after a few wrong keys. Rejects if it has nothing to offer.
 */
export async function agentFor(
  socket: string,
  files: readonly string[],
  only: boolean,
): Promise<BaseAgent> {
  const agent = ssh2.createAgent(socket);
  const held = (await promisify(agent.getIdentities).call(agent)) as ParsedKey[];
  const named = files.flatMap(publicHalf);
  const wanted = held.filter((key) => named.some((half) => half.equals(key.getPublicSSH())));
  const offered = only ? wanted : [...new Set([...wanted, ...held])];
  if (offered.length === 0) throw new Error("it holds no key for this host");
  agent.getIdentities = (done) => done(undefined, offered);
  return agent;
}
