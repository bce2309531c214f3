import { invalidArgument } from "@m2js/protocol/internal";
import type { Link } from "./link.js";
import type { Login, SshRemoteOptions } from "./options.js";

/** As many as `ssh` allows for a mistyped secret. */
export const TRIES = 3;

const WANTS_ANOTHER = /one.time|new password/i;
const WANTS_MORE = /[+&]|\b(and|t?otp|token|(pass)?code|pin|factor|[2m]fa|yubikey)\b/i;
const WEB_ADDRESS = /https?:\/\//;

type Source = string | (() => string | Promise<string>);

/** Who a question is about. A password that was given as a string is only for the destination. */
export interface Asker extends Login {
  readonly isJump: boolean;
}

/** The end of the line of questions in this program: a person answers one at a time. */
let lastQuestion: Promise<unknown> = Promise.resolve();

const loginOf = ({ user, host, port }: Login): Login => ({ user, host, port });

/** Gets the answers for one login from the options, whichever client asks. */
export class Questions {
  readonly #link: Link;
  readonly #options: SshRemoteOptions;
  readonly #remembered: Map<string, string>;
  readonly #given = new Map<string, { answer: string; tries: number; prompts: number }>();
  #prompts = 0;

  /** `remembered` has the passwords and passphrases that worked for the transport's other logins. */
  constructor(link: Link, options: SshRemoteOptions, remembered: Map<string, string>) {
    this.#link = link;
    this.#options = options;
    this.#remembered = remembered;
  }

  /** Whether there is a password for this host. */
  hasPassword({ isJump }: Asker): boolean {
    const { password } = this.#options;
    return typeof password === "function" || (password !== undefined && !isJump);
  }

  /** Whether a host's prompt is to be answered with the password. */
  isForPassword(prompt: string, asker: Asker): boolean {
    const lastLine = prompt.trimEnd().split("\n").at(-1) ?? "";
    const words = lastLine.replace(/\S+@\S+/g, "");
    if (!this.hasPassword(asker) || !/password/i.test(words) || WANTS_ANOTHER.test(words))
      return false;
    // With nobody else to ask, the password may well have been made to fit.
    return !this.#options.onPrompt || !WANTS_MORE.test(words);
  }

  /** A password to try. A second call means that the first was refused. */
  password(asker: Asker): Promise<string | undefined> {
    const { password = "" } = this.#options;
    const source = typeof password === "string" ? password : () => password(loginOf(asker));
    return this.#secret(`${asker.user}@${asker.host}:${asker.port}`, source);
  }

  /** A passphrase to try, likewise. */
  async passphrase(file: string): Promise<string | undefined> {
    const { passphrase } = this.#options;
    if (passphrase === undefined) return undefined;
    return this.#secret(file, typeof passphrase === "string" ? passphrase : () => passphrase(file));
  }

  /** The answer to any other question, if there is anybody to ask. */
  async prompt(text: string, login: Login): Promise<string | undefined> {
    const { onPrompt } = this.#options;
    if (!onPrompt) return undefined;
    this.#prompts += 1;
    const answer = await this.#ask(() => onPrompt(text, loginOf(login)));
    if (WEB_ADDRESS.test(text)) this.#link.allowSignIn();
    return answer;
  }

  /** Passes on what the host says without asking anything. A banner needs no reader. */
  notice(text: string, login: Login, isBanner = false): void {
    const { onNotice } = this.#options;
    const plain = text.replace(/[^\P{Cc}\n\t]/gu, "").trim();
    const isSignIn = WEB_ADDRESS.test(plain) && !isBanner;
    if (isSignIn) this.#link.allowSignIn();
    try {
      if (plain && onNotice) onNotice(plain, loginOf(login));
      else if (isSignIn) process.stderr.write(`m2js: ${login.host} says: ${plain}\n`);
    } catch (error) {
      this.#link.fail(error);
    }
  }

  /** The login has succeeded, so its secrets will do for the next. */
  remember(): void {
    for (const [name, { answer }] of this.#given) this.#remembered.set(name, answer);
  }

  /** Gives nothing once the tries are used up, or there is only the refused answer again. */
  async #secret(name: string, source: Source): Promise<string | undefined> {
    const last = this.#given.get(name);
    if (last && last.tries >= TRIES) return undefined;
    const known = last ? undefined : this.#remembered.get(name);
    const answer = known ?? (typeof source === "string" ? source : await this.#ask(source));
    // If a code was asked for since, it may be the code that was wrong.
    const isRefused = answer === last?.answer && last.prompts === this.#prompts;
    const tries = isRefused ? TRIES : (last?.tries ?? 0) + 1;
    this.#given.set(name, { answer, tries, prompts: this.#prompts });
    return isRefused ? undefined : answer;
  }

  /** Runs a function of the user's in its turn, with the clock stopped: a person may be typing. */
  async #ask(question: () => string | Promise<string>): Promise<string> {
    const link = this.#link;
    link.stopClock();
    const turn = lastQuestion.then(() =>
      link.wait<unknown>((resolve) => {
        Promise.resolve()
          .then(question)
          .then(resolve, (error) => link.fail(error));
      }),
    );
    lastQuestion = turn.catch(() => {});
    const answer = await turn;
    if (typeof answer !== "string") {
      throw invalidArgument(
        `password, passphrase and onPrompt must give a string, not ${typeof answer}.`,
      );
    }
    link.startClock();
    return answer;
  }
}
