import type { Launcher } from "@m2js/launchers";
import {
  CALLBACK,
  checkOptions,
  FLAG,
  invalidArgument,
  oneOf,
  type Rule,
  type Rules,
} from "@m2js/protocol/internal";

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
   * hold `m2Path`, `setup`, `cwd` and `client`, for places that take nothing but a URL.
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
  /** Answers the host's other questions, such as a request for a one-time code, one at a time. */
  readonly onPrompt?: (prompt: string, login: Login) => string | Promise<string>;
  /**
   * Shows what the host says during a login without asking anything. Unless given, only instructions
   * with a web address are shown, on stderr.
   */
  readonly onNotice?: (text: string, login: Login) => void;
  /**
   * `"ssh2"` is built in, and `"system"` is the `ssh` program. `"auto"`, the default, takes the
   * program where the host needs what ssh2 lacks, such as a certificate or `ProxyCommand`.
   */
  readonly client?: "auto" | "ssh2" | "system";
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

const isText = (value: unknown): value is string =>
  typeof value === "string" && /^[^\0]+$/.test(value);
const isPath = (value: unknown): boolean => isText(value) && !value.includes("\n");
const isFingerprint = (value: unknown): boolean =>
  isText(value) && /^SHA256:[A-Za-z0-9+/]{43}$/.test(value);

const A_PATH = "a path with no NUL or line break";
const PATH: Rule = { expected: A_PATH, test: isPath };
const PATH_OR_FALSE: Rule = {
  expected: `false, or ${A_PATH}`,
  test: (value) => value === false || isPath(value),
};
const PRIVATE_TEXT: Rule = {
  expected: "a string that is not empty and has no NUL",
  test: isText,
  isSecret: true,
};
const SECRET: Rule = {
  expected: "a string or a function",
  test: (value) => typeof value === "string" || typeof value === "function",
  isSecret: true,
};

const milliseconds = (above: number): Rule => ({
  expected: `a number of milliseconds, over ${above} and up to 24 days`,
  test: (value) => typeof value === "number" && value > above && value < 2 ** 31,
});

const RULES: Rules = {
  url: PRIVATE_TEXT,
  m2Path: PATH,
  setup: PRIVATE_TEXT,
  cwd: PATH,
  launcher: {
    expected: "a launcher, such as slurm()",
    test: (value) => CALLBACK.test(Object(value).open),
  },
  // What is given by mistake is most likely the key itself.
  identityFile: {
    expected: `${A_PATH}, or an array of them`,
    test: (value) => [value].flat().every(isPath),
    isSecret: true,
  },
  passphrase: SECRET,
  password: SECRET,
  onPrompt: { ...CALLBACK, isSecret: true },
  onNotice: CALLBACK,
  client: oneOf("auto", "ssh2", "system"),
  agent: PATH_OR_FALSE,
  configFile: PATH_OR_FALSE,
  knownHostsFile: PATH,
  hostKey: {
    expected: "a fingerprint as ssh-keygen -l prints it, SHA256:..., or an array of them",
    test: (value) => [value].flat().every(isFingerprint),
    isSecret: true,
  },
  acceptNewHostKeys: FLAG,
  proxyJump: PRIVATE_TEXT,
  connectTimeout: milliseconds(0),
  linkTimeout: milliseconds(999),
};

const IN_QUERY = ["m2Path", "setup", "cwd", "client"];

/** An SSH config can put the host and the user into a shell command, so `ssh` refuses these too. */
const UNSAFE_HOST = /^-|['`"$\\;&<>|(){},\s\p{Cc}]/u;
const UNSAFE_USER = /^-|\s-|['`";&<>|(){}\p{Cc}]|\\$/u;

/** Reads `ssh://[user@]host[:port]`. Errors do not repeat the text, which may hold a password. */
export function parseAddress(written: string, what: string): Address {
  const malformed = invalidArgument(
    `${what} is not of the form ssh://[user@]host[:port]. Put an IPv6 address in brackets, and percent-encode special characters.`,
  );
  if (!URL.canParse(written)) throw malformed;
  const url = new URL(written);
  if (url.protocol !== "ssh:" || !url.hostname || url.port === "0" || url.hash) throw malformed;
  if (url.password) {
    throw invalidArgument(
      `${what} holds a password, where logs would show it. Use the password option.`,
    );
  }
  if (url.pathname.length > 1) {
    throw invalidArgument(
      `${what} has a path. Name the remote M2 with ?m2Path=, or a folder with ?cwd=.`,
    );
  }
  let alias: string;
  let user: string;
  try {
    alias = decodeURIComponent(url.hostname).replace(/^\[(.*)\]$/, "$1");
    user = decodeURIComponent(url.username);
  } catch {
    throw malformed;
  }
  if (UNSAFE_HOST.test(alias) || UNSAFE_USER.test(user)) {
    throw invalidArgument(
      `${what} has a host or a user that starts with "-", or has a character that a shell would act on.`,
    );
  }
  return { alias, user: user || undefined, port: url.port ? Number(url.port) : undefined };
}

/** Checks the options, and adds those from the URL's query that were not given directly. */
export function readOptions(given: SshRemoteOptions): SshRemoteOptions {
  checkOptions("sshRemote", given, RULES, ["url"]);
  parseAddress(given.url, "The SSH URL");
  const options: Record<string, unknown> & SshRemoteOptions = { ...given };
  for (const [name, value] of new URL(given.url).searchParams) {
    if (!IN_QUERY.includes(name)) {
      // In ssh://me:1?x@host, what is read as a query is the end of a password.
      const what = /\?.*@/s.test(given.url) ? "an unknown name" : JSON.stringify(name);
      throw invalidArgument(
        `The SSH URL has ${what} in its query. It can hold ${IN_QUERY.join(", ")}.`,
      );
    }
    options[name] ??= value;
  }
  checkOptions("sshRemote", options, RULES);
  return options;
}
