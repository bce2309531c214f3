import { M2Error } from "@m2js/protocol";
import { Dropped } from "../link.js";
import type { Asker, Questions } from "../questions.js";
import type { Hop } from "../route.js";
import type { Question } from "./askpass.js";

// What the system's ssh asks and says while it logs in. A host's own prompts start with "(user@host) ".

const UNKNOWN_KEY = /^The authenticity of host '(.*?)' can't be established/;
const FINGERPRINT = /^\S+ key fingerprint is:? (SHA256:[\w+/]{43})/m;
const PASSPHRASE = /^Enter passphrase for (?:key )?'?(.*?)'?: $/;
const ACCOUNT = /^\((\S+)@([^\s@]+)\) |^(\S+)@([^\s@]+)'s password: $/;

const BAD_HOST_KEY = /Host key verification failed|IDENTIFICATION HAS CHANGED|REVOKED HOST KEY/;
const REFUSED = /Permission denied \(|Too many authentication failures/;
const HUNG_UP = /exchange_identification: .*(closed|reset)|banner exchange: .*(reset|Broken pipe)/;
const UNREACHABLE = /open failed|not found|No such file|Connection refused/;

const ADVICE =
  "Check the user name, and load a key with ssh-add or pass identityFile, password or onPrompt.";

/** Whose login a prompt belongs to. Any `ssh` but the one that m2js started leads to a gateway. */
function askerOf(prompt: string, hops: readonly Hop[], isDestination: boolean): Asker {
  if (isDestination) return hops[hops.length - 1];
  const [user = "", host = "a proxy"] = ACCOUNT.exec(prompt)?.slice(1).filter(Boolean) ?? [];
  const jump = hops.find((hop) => hop.isJump && hop.user === user && hop.host === host);
  return jump ?? { user, host, port: 22, isJump: true };
}

function judgeKey(prompt: string, pinned: readonly string[], isDestination: boolean): string {
  const fingerprint = FINGERPRINT.exec(prompt)?.[1] ?? "";
  if (pinned.includes(fingerprint)) return "yes";
  const verdict =
    isDestination && pinned.length > 0
      ? "is not among those in the hostKey option. If the host's administrator confirms it, add it there. Otherwise someone may be intercepting the connection."
      : `is not known. Check the fingerprint with the host's administrator. Then pass hostKey: "${fingerprint}", or connect once with ssh.`;
  const name = UNKNOWN_KEY.exec(prompt)?.[1];
  throw new M2Error("host-key", `The host key of ${name} (${fingerprint}) ${verdict}`);
}

/** The login that a question comes from. */
export interface Scene {
  readonly hops: readonly Hop[];
  readonly pinned: readonly string[];
  readonly questions: Questions;
  /** The process id of the `ssh` that logs in to the destination. */
  readonly pid: number | undefined;
}

/** The answer to a question from `ssh`. It throws if the login is not to go on. */
export async function answer(
  { prompt, kind, asker: pid }: Question,
  scene: Scene,
): Promise<string> {
  const { hops, pinned, questions } = scene;
  const isDestination = pid === scene.pid;
  const asker = askerOf(prompt, hops, isDestination);
  if (UNKNOWN_KEY.test(prompt)) return judgeKey(prompt, pinned, isDestination);
  if (kind === "none") questions.notice(prompt, asker);
  if (kind === "none" || kind === "confirm") return "no";
  const keyFile = PASSPHRASE.exec(prompt)?.[1];
  // With an empty passphrase, ssh goes on to the next key.
  if (keyFile) return (await questions.passphrase(keyFile)) ?? "";
  const words = prompt.replace(/^\(\S+@\S+\) /, "");
  const isPassword = questions.isForPassword(words, asker);
  const reply = await (isPassword ? questions.password(asker) : questions.prompt(words, asker));
  if (reply !== undefined) return reply;
  const why = isPassword ? "Tried: the password." : `It asks ${JSON.stringify(words)}.`;
  throw new M2Error(
    "auth",
    `${asker.user}@${asker.host}:${asker.port} refused the login. ${why} ${ADVICE}`,
  );
}

/** The error for an `ssh` that ended without logging in, having printed `said`. */
export function loginFailure(label: string, said: string): M2Error {
  const quoted = `ssh said:\n${said || "nothing"}`;
  if (BAD_HOST_KEY.test(said)) {
    return new M2Error("host-key", `A host key on the way to ${label} was refused. ${quoted}`);
  }
  if (REFUSED.test(said)) {
    return new M2Error("auth", `The login to ${label} was refused. ${ADVICE} ${quoted}`);
  }
  const Failure = HUNG_UP.test(said) && !UNREACHABLE.test(said) ? Dropped : M2Error;
  return new Failure("connection", `Could not connect to ${label}. ${quoted}`);
}
