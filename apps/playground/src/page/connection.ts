import { connect, M2Error, type Session } from "m2js";
import { find, messageOf } from "./dom.js";

const STORED_TOKEN = "m2js-playground-token";

/** How long M2 outlives a lost link: a laptop's sleep, or a tunnel that is made anew. */
const RESUME = 3_600_000;

/** A browser may refuse storage. The token then lasts as long as the page. */
function storage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

const isRefusal = (error: unknown): boolean => error instanceof M2Error && error.code === "auth";

/** A heading and advice, for a failure to connect or for the loss of a session. */
function explain(error: unknown): [title: string, advice: string] {
  if (isRefusal(error)) {
    return [
      "This page needs the server's token.",
      "Each start of m2js playground prints an address with a new one. Paste that address here.",
    ];
  }
  if (error instanceof M2Error && error.code === "connection") {
    return [
      "The server does not answer.",
      "Check that m2js playground is running, then reconnect. Your input is kept.",
    ];
  }
  return [
    "Macaulay2 is gone.",
    `${messageOf(error)} Your input is kept, but M2's variables are not.`,
  ];
}

/** The page's one session, and the banner that leads back from its loss. */
export class Connection {
  readonly #banner = find<HTMLFormElement>("#lost");
  readonly #field = find<HTMLInputElement>("input", this.#banner);
  readonly #label = find("#connection");
  readonly #onFresh: () => void;
  #token: string | undefined;
  #session: Session | undefined;
  #opening: Promise<void> | undefined;

  /** `onFresh` is called whenever a new M2 has started. */
  constructor(onFresh: () => void) {
    this.#onFresh = onFresh;
    this.#banner.addEventListener("submit", (event) => {
      event.preventDefault();
      void this.open(this.#field.value.replace(/^.*token=|&.*$/g, "").trim());
      this.#field.value = "";
    });
    // A session has no event for its loss while idle.
    setInterval(() => this.#watch(), 250);
  }

  /** Whether there is an M2 to run things on. */
  get isLive(): boolean {
    return this.#session?.isLost === false;
  }

  /** The session, if it is ready now. */
  get ready(): Session | undefined {
    return this.isLive ? this.#session : undefined;
  }

  /** The session. A lost one is never replaced unasked, because its variables would silently go. */
  async session(): Promise<Session> {
    await this.#opening;
    if (this.#session && this.isLive) return this.#session;
    find("button", this.#banner).focus();
    throw new M2Error("session-lost", "Macaulay2 is not connected. Press Reconnect, below.");
  }

  /** Starts a fresh M2, in place of any that there is. */
  open(token?: string): Promise<void> {
    this.#opening ??= this.#open(token).finally(() => {
      this.#opening = undefined;
    });
    return this.#opening;
  }

  async #open(given: string | undefined): Promise<void> {
    const previous = this.#session;
    this.#session = undefined;
    this.#show("connecting", "Connecting…");
    try {
      await previous?.close();
      // Any of them may be stale: a link can be old, and another tab may have met a newer server.
      const tokens = new Set([given, storage()?.getItem(STORED_TOKEN), this.#token]);
      this.#session = await this.#connect([...tokens].flatMap((token) => token || []));
      this.#banner.hidden = true;
      this.#showLink("up");
      this.#onFresh();
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Tries each token in turn, and keeps the one that works. */
  async #connect([token, ...others]: readonly string[]): Promise<Session> {
    try {
      const session = await connect({
        url: `ws://${location.host}/m2`,
        token,
        resume: RESUME,
        onLink: (state) => this.#showLink(state),
      });
      this.#token = token;
      storage()?.setItem(STORED_TOKEN, token);
      return session;
    } catch (error) {
      if (isRefusal(error) && others.length > 0) return this.#connect(others);
      throw error;
    }
  }

  #watch(): void {
    if (!this.#session?.isLost) return;
    // Any call on a lost session rejects with the cause.
    this.#session.start().catch((error: unknown) => this.#fail(error));
    this.#session = undefined;
  }

  #fail(error: unknown): void {
    const [title, advice] = explain(error);
    find("strong", this.#banner).textContent = title;
    find("p", this.#banner).textContent = advice;
    find("label", this.#banner).hidden = !isRefusal(error);
    this.#banner.hidden = false;
    this.#show("lost", "Not connected");
  }

  #showLink(state: "down" | "up"): void {
    if (!this.#session) return;
    if (state === "down") this.#show("connecting", "Reconnecting…");
    else this.#show("live", `Macaulay2 ${this.#session.version}`);
  }

  #show(state: "connecting" | "live" | "lost", text: string): void {
    this.#label.dataset.state = state;
    this.#label.textContent = text;
  }
}
