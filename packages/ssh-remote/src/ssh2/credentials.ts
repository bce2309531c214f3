import { existsSync } from "node:fs";
import { M2Error } from "@m2js/protocol";
import type { AnyAuthMethod, Prompt } from "ssh2";
import type { SshRemoteOptions } from "../options.js";
import { type Questions, TRIES } from "../questions.js";
import type { Hop } from "../route.js";
import { agentFor, readKey } from "./keys.js";

/** One way to log in. `prepare` gives nothing if it turns out to be of no use. */
interface Attempt {
  readonly method: "publickey" | "password" | "keyboard-interactive";
  prepare(): Promise<AnyAuthMethod | undefined>;
}

/** Offers one host the user's credentials, one by one, and can say afterwards what was tried. */
export class Credentials {
  readonly #hop: Hop;
  readonly #options: SshRemoteOptions;
  readonly #questions: Questions;
  readonly #fail: (error: unknown) => void;
  readonly #attempts: Attempt[];
  readonly #tried = new Set<string>();
  #accepted: readonly string[] = [];
  #last: AnyAuthMethod | undefined;
  #lastPlainPassword: string | undefined;
  /** Whether answering the host's prompts again could go otherwise. */
  #isWorthPrompting = true;

  constructor(
    hop: Hop,
    options: SshRemoteOptions,
    questions: Questions,
    fail: (error: unknown) => void,
  ) {
    this.#hop = hop;
    this.#options = options;
    this.#questions = questions;
    this.#fail = fail;
    const named = hop.identityFiles.length > 0;
    const files = (named ? hop.identityFiles : hop.defaultKeys).filter(existsSync);
    // What the user named goes first, and what may need a person goes last.
    const early = named ? files.filter((file) => readKey(file) !== "locked") : [];
    const keys = [
      ...early.map((file) => this.#keyAttempt(file)),
      ...(hop.agent ? [this.#agentAttempt(hop.agent, files)] : []),
      ...files.filter((file) => !early.includes(file)).map((file) => this.#keyAttempt(file)),
    ];
    const [typed, ...again] = Array.from({ length: TRIES }, () => this.#typedAttempts());
    const passwordFirst = typeof options.password === "string" && !named && !hop.isJump;
    this.#attempts = passwordFirst ? [...typed, ...keys] : [...keys, ...typed];
    this.#attempts.push(...again.flat());
  }

  /** The next thing to try, given the methods that the host accepts now; `null` at first. */
  async next(accepted: readonly string[] | null): Promise<AnyAuthMethod> {
    const enquiry = { type: "none", username: this.#hop.user } as const;
    if (!accepted) return enquiry;
    this.#accepted = accepted;
    for (const attempt of this.#attempts.filter(({ method }) => accepted.includes(method))) {
      this.#attempts.splice(this.#attempts.indexOf(attempt), 1);
      const prepared = await attempt.prepare();
      if (!prepared) continue;
      this.#last = prepared;
      return prepared;
    }
    // After an agent's key, ssh2 drops the host's news that it wants a second factor.
    if (this.#last?.type !== "agent") throw this.refusal();
    this.#last = enquiry;
    return enquiry;
  }

  /** The error for a login that has failed. */
  refusal(hostSaid?: string): M2Error {
    const tried =
      this.#tried.size > 0 ? `Tried: ${[...this.#tried].join("; ")}.` : "Nothing to try.";
    return new M2Error(
      "auth",
      `${this.#hop.label} refused the login${hostSaid ? ` (${hostSaid})` : ""}. It accepts ${this.#accepted.join(", ")}. ${tried} Check the user name, and load a key with ssh-add or pass identityFile, password or onPrompt.`,
    );
  }

  #keyAttempt(file: string): Attempt {
    const prepare = async (): Promise<AnyAuthMethod | undefined> => {
      const { passphrase } = this.#options;
      let key = readKey(file);
      while (key === "locked") {
        const answer = await this.#questions.passphrase(file);
        if (answer === undefined) break;
        key = readKey(file, answer);
      }
      if (key === "locked") {
        this.#tried.add(`${file} (${passphrase ? "wrong passphrase" : "needs a passphrase"})`);
      } else if (key instanceof Error) {
        this.#tried.add(`${file} (unusable: ${key.message})`);
      } else {
        this.#tried.add(file);
        return { type: "publickey", username: this.#hop.user, key };
      }
      return undefined;
    };
    return { method: "publickey", prepare };
  }

  #agentAttempt(socket: string, files: readonly string[]): Attempt {
    const prepare = async (): Promise<AnyAuthMethod | undefined> => {
      try {
        const agent = await agentFor(socket, files, this.#hop.identitiesOnly);
        this.#tried.add("the agent");
        return { type: "agent", username: this.#hop.user, agent };
      } catch (error) {
        this.#tried.add(`the agent (${(error as Error).message})`);
        return undefined;
      }
    };
    return { method: "publickey", prepare };
  }

  /** One try at what is typed. A host may take the password directly, or ask for it. */
  #typedAttempts(): Attempt[] {
    const hop = this.#hop;
    const username = hop.user;
    let asked: Promise<string | undefined> | undefined;
    const password = (): Promise<string | undefined> => {
      this.#tried.add("the password");
      asked ??= this.#questions.password(hop);
      return asked;
    };
    const plain: Attempt = {
      method: "password",
      prepare: async () => {
        const answer = await password();
        if (answer === undefined || answer === this.#lastPlainPassword) return undefined;
        this.#lastPlainPassword = answer;
        return { type: "password", username, password: answer };
      },
    };
    const interactive: Attempt = {
      method: "keyboard-interactive",
      prepare: async () => {
        if (!this.#isWorthPrompting) return undefined;
        this.#isWorthPrompting = false;
        return {
          type: "keyboard-interactive",
          username,
          prompt: (name, instructions, _language, prompts, finish) => {
            const preface = `${name}\n${instructions}`.trim();
            this.#answer(preface, prompts, password).then(finish, this.#fail);
          },
        };
      },
    };
    return this.#questions.hasPassword(hop) ? [plain, interactive] : [interactive];
  }

  /** The host's instructions go before the first prompt that a person is asked. */
  async #answer(
    instructions: string,
    prompts: readonly Prompt[],
    password: () => Promise<string | undefined>,
  ): Promise<string[]> {
    const hop = this.#hop;
    const questions = this.#questions;
    const isForPassword = ({ prompt }: Prompt): boolean => questions.isForPassword(prompt, hop);
    const firstAsked = prompts.find((one) => !isForPassword(one));
    if (!firstAsked) questions.notice(instructions, hop);
    this.#isWorthPrompting ||=
      firstAsked !== undefined || typeof this.#options.password === "function";
    const answers: string[] = [];
    for (const one of prompts) {
      const text =
        one === firstAsked && instructions ? `${instructions}\n${one.prompt}` : one.prompt;
      const answer = await (isForPassword(one) ? password() : questions.prompt(text, hop));
      if (answer === undefined) {
        throw this.refusal(isForPassword(one) ? undefined : `it asks ${JSON.stringify(text)}`);
      }
      if (!isForPassword(one)) this.#tried.add(`an answer to ${JSON.stringify(one.prompt)}`);
      answers.push(answer);
    }
    return answers;
  }
}
