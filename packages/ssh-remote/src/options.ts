import type { Launcher } from "@m2js/launchers";
import { M2Error } from "@m2js/protocol";
import { z } from "zod";

/** The account that a secret is wanted for. It may be on a jump host. */
export interface Login {
  readonly user: string;
  readonly host: string;
  readonly port: number;
}

/** How to reach M2 over SSH. What is left out comes from the SSH config, as it does for `ssh`. */
export interface SshRemoteOptions {
  /**
   * `ssh://[user@]host[:port]`, where the host may be an alias from the SSH config. A query can
   * hold `m2Path`, `setup` and `cwd`, for places that take nothing but a URL.
   */
  readonly url: string;
  /** The remote M2 program, or a folder that holds it. Only a leading `~/` is expanded. */
  readonly m2Path?: string;
  /** Shell code to run first, in a login bash, such as `"module load Macaulay2"`. */
  readonly setup?: string;
  /** M2's working folder on the host; the home folder unless given. */
  readonly cwd?: string;
  /** Wraps the M2 command on the host, as `slurm()` does on a cluster's login node. */
  readonly launcher?: Launcher;
  /** Private key files, tried before those of the SSH config. */
  readonly identityFile?: string | readonly string[];
  /** Unlocks key files. A function is called only when a locked key is needed. */
  readonly passphrase?: string | ((file: string) => string | Promise<string>);
  /** A string goes only to the destination. A function is asked for jump hosts too. */
  readonly password?: string | ((login: Login) => string | Promise<string>);
  /** Answers the host's other questions, such as a request for a one-time code. */
  readonly onPrompt?: (prompt: string, login: Login) => string | Promise<string>;
  /** The SSH agent's socket, or `false` for none. `SSH_AUTH_SOCK` unless given. */
  readonly agent?: string | false;
  /** The one SSH config file to read, or `false` for none. */
  readonly configFile?: string | false;
  /** The one `known_hosts` file to read. */
  readonly knownHostsFile?: string;
  /**
   * Fingerprints (`SHA256:...`). The destination must show one of them, whatever `known_hosts`
   * says; a jump host may.
   */
  readonly hostKey?: string | readonly string[];
  /** Trust a host on first use, and add it to `known_hosts`. A changed key is still refused. */
  readonly acceptNewHostKeys?: boolean;
  /** Jump hosts, written as for `ssh -J`. */
  readonly proxyJump?: string;
  /** Milliseconds for connecting and logging in, not counting prompts: 30,000 unless given. */
  readonly connectTimeout?: number;
  /**
   * After this many milliseconds of silence both sides give the link up, and the host ends M2:
   * 120,000 unless given. Keep-alives go four times as often.
   */
  readonly linkTimeout?: number;
}

/** A host as the user wrote it, before the SSH config has had its say. */
export interface Address {
  readonly alias: string;
  readonly user: string | undefined;
  readonly port: number | undefined;
}

const text = z
  .string()
  .min(1)
  .refine((value) => !value.includes("\0"), "must not contain NUL");
const path = text.refine((value) => !value.includes("\n"), "must not contain a line break");
const callback = z.custom((value) => typeof value === "function", "expected a function");
const secret = z.union([z.string(), callback], "expected a string or a function");
const pathOrFalse = z.union([path, z.literal(false)], "expected a path or false");
const fingerprint = z.string().regex(/^SHA256:[A-Za-z0-9+/]{43}$/);
const milliseconds = z.number().max(2 ** 31 - 1);

const schema = z
  .strictObject({
    m2Path: path,
    setup: text,
    cwd: path,
    launcher: z.object({ open: callback }),
    identityFile: z.union([path, z.array(path)], "expected a path or an array of paths"),
    passphrase: secret,
    password: secret,
    onPrompt: callback,
    agent: pathOrFalse,
    configFile: pathOrFalse,
    knownHostsFile: path,
    hostKey: z.custom(
      (value) => [value].flat().every((item) => fingerprint.safeParse(item).success),
      "expected a fingerprint as ssh-keygen -l prints it, SHA256:..., or an array of them",
    ),
    acceptNewHostKeys: z.boolean(),
    proxyJump: text,
    connectTimeout: milliseconds.positive(),
    linkTimeout: milliseconds.min(1000),
  })
  .partial()
  .extend({ url: z.string() });

/** An `invalid-argument` error. */
export const invalid = (message: string): M2Error => new M2Error("invalid-argument", message);

/** Reads `ssh://[user@]host[:port]`. Errors do not repeat the text, which may hold a password. */
export function parseAddress(written: string, what: string): Address {
  const malformed = invalid(
    `${what} is not of the form ssh://[user@]host[:port]. Put an IPv6 address in brackets, and percent-encode special characters.`,
  );
  if (!URL.canParse(written)) throw malformed;
  const url = new URL(written);
  if (url.protocol !== "ssh:" || !url.hostname || url.port === "0" || url.hash) throw malformed;
  if (url.password) {
    throw invalid(`${what} holds a password, where logs would show it. Use the password option.`);
  }
  if (url.pathname.length > 1) {
    throw invalid(`${what} has a path. Name the remote M2 with ?m2Path=, or a folder with ?cwd=.`);
  }
  try {
    return {
      alias: decodeURIComponent(url.hostname).replace(/^\[(.*)\]$/, "$1"),
      user: decodeURIComponent(url.username) || undefined,
      port: url.port ? Number(url.port) : undefined,
    };
  } catch {
    throw malformed;
  }
}

function validate(options: unknown): void {
  const issue = schema.safeParse(options).error?.issues[0];
  if (!issue) return;
  const where = issue.path.length > 0 ? `option ${issue.path.join(".")}` : "options";
  throw invalid(`Bad ${where} of sshRemote: ${issue.message}.`);
}

/** Checks the options, and adds those from the URL's query that were not given directly. */
export function checkOptions(given: SshRemoteOptions): SshRemoteOptions {
  validate(given);
  parseAddress(given.url, "The SSH URL");
  const options = { ...given };
  for (const [name, value] of new URL(given.url).searchParams) {
    if (name !== "m2Path" && name !== "setup" && name !== "cwd") {
      // In ssh://me:1?x@host, what is read as a query is the end of a password.
      const what = /\?.*@/s.test(given.url) ? "an unknown name" : JSON.stringify(name);
      throw invalid(`The SSH URL has ${what} in its query. It can hold m2Path, setup and cwd.`);
    }
    options[name] ??= value;
  }
  validate(options);
  return options;
}
