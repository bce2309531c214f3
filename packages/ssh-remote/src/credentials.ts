import { existsSync } from "node:fs";
import { M2Error } from "@m2js/protocol";
import type { AnyAuthMethod, Prompt } from "ssh2";
import { agentFor, readKey } from "./keys.js";
import type { Login, SshRemoteOptions } from "./options.js";
import type { Hop } from "./route.js";
import { expandHome } from "./ssh-config.js";

const DEFAULT_KEYS = ["~/.ssh/id_ed25519", "~/.ssh/id_ecdsa", "~/.ssh/id_rsa"];

/** One way to log in. `prepare` gives nothing if it turns out to be of no use. */
interface Attempt {
  readonly method: "publickey" | "password" | "keyboard-interactive";
  prepare(): Promise<AnyAuthMethod | undefined>;
}

/** The connection that is being logged in to. */
export interface Dialogue {
  /** Runs a function of the user's with the clock stopped, since a person may be typing. */
  ask(question: () => string | Promise<string>): Promise<string>;
  fail(error: unknown): void;
}

/** Offers one host the user's credentials, one by one, and can say afterwards what was tried. */
export class Credentials {
  readonly #hop: Hop;
  readonly #login: Login;
  readonly #options: SshRemoteOptions;
  readonly #dialogue: Dialogue;
  readonly #attempts: Attempt[];
  readonly #tried: string[] = [];
  #accepted: readonly string[] = [];
  #last: AnyAuthMethod | undefined;
  #password: Promise<string> | undefined;

  constructor(hop: Hop, options: SshRemoteOptions, dialogue: Dialogue) {
    this.#hop = hop;
    this.#login = { user: hop.user, host: hop.host, port: hop.port };
    this.#options = options;
    this.#dialogue = dialogue;
    const named = hop.identityFiles.length > 0;
    const files = (named ? hop.identityFiles : DEFAULT_KEYS.map(expandHome)).filter(existsSync);
    // What the user named goes first, and what may need a person goes last.
    const early = named ? files.filter((file) => readKey(file) !== "locked") : [];
    const keys = [
      ...early.map((file) => this.#keyAttempt(file)),
      ...(hop.agent ? [this.#agentAttempt(hop.agent, files)] : []),
      ...files.filter((file) => !early.includes(file)).map((file) => this.#keyAttempt(file)),
    ];
    const typed = this.#typedAttempts();
    const passwordFirst = typeof options.password === "string" && !named;
    this.#attempts = passwordFirst ? [...typed, ...keys] : [...keys, ...typed];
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
    const tried = this.#tried.length > 0 ? `Tried: ${this.#tried.join("; ")}.` : "Nothing to try.";
    return new M2Error(
      "auth",
      `${this.#hop.label} refused the login${hostSaid ? ` (${hostSaid})` : ""}. It accepts ${this.#accepted.join(", ")}. ${tried} Check the user name, and load a key with ssh-add or pass identityFile, password or onPrompt.`,
    );
  }

  #keyAttempt(file: string): Attempt {
    const prepare = async (): Promise<AnyAuthMethod | undefined> => {
      const { passphrase } = this.#options;
      let key = readKey(file);
      if (key === "locked" && passphrase !== undefined) {
        const ask = typeof passphrase === "string" ? () => passphrase : () => passphrase(file);
        key = readKey(file, await this.#dialogue.ask(ask));
      }
      if (key === "locked") {
        this.#tried.push(`${file} (${passphrase ? "wrong passphrase" : "needs a passphrase"})`);
      } else if (key instanceof Error) {
        this.#tried.push(`${file} (unusable: ${key.message})`);
      } else {
        this.#tried.push(file);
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
        this.#tried.push("the agent");
        return { type: "agent", username: this.#hop.user, agent };
      } catch (error) {
        this.#tried.push(`the agent (${(error as Error).message})`);
        return undefined;
      }
    };
    return { method: "publickey", prepare };
  }

  #typedAttempts(): Attempt[] {
    const { password, onPrompt } = this.#options;
    const username = this.#hop.user;
    const plain: Attempt = {
      method: "password",
      prepare: async () => ({ type: "password", username, password: await this.#askPassword() }),
    };
    const interactive: Attempt = {
      method: "keyboard-interactive",
      prepare: async () => ({
        type: "keyboard-interactive",
        username,
        prompt: (_name, _instructions, _language, prompts, finish) => {
          this.#answer(prompts).then(finish, (error) => this.#dialogue.fail(error));
        },
      }),
    };
    if (password !== undefined) return [plain, interactive];
    return onPrompt ? [interactive] : [];
  }

  #askPassword(): Promise<string> {
    const { password = "" } = this.#options;
    if (!this.#password) this.#tried.push("the password");
    this.#password ??= this.#dialogue.ask(() =>
      typeof password === "string" ? password : password(this.#login),
    );
    return this.#password;
  }

  async #answer(prompts: readonly Prompt[]): Promise<string[]> {
    const { password, onPrompt } = this.#options;
    const answers: string[] = [];
    for (const { prompt } of prompts) {
      const wantsPassword = /password/i.test(prompt) && !/one.time|new password/i.test(prompt);
      if (wantsPassword && password !== undefined) {
        answers.push(await this.#askPassword());
      } else if (onPrompt) {
        this.#tried.push(`an answer to ${JSON.stringify(prompt)}`);
        answers.push(await this.#dialogue.ask(() => onPrompt(prompt, this.#login)));
      } else {
        throw this.refusal(`it asks ${JSON.stringify(prompt)}`);
      }
    }
    return answers;
  }
}
