import type { RelayOptions } from "./address.js";
import { violation } from "./frames.js";
import { type Dial, Line, type Trouble } from "./line.js";
import { Reconnection } from "./reconnection.js";
import { ReplayLink } from "./replay-link.js";
import { PROTOCOL_VERSION, type ResumeTerms, type ServerMessage } from "./schemas.js";

/** What a {@link ClientLink} reports. */
export interface ClientLinkEvents {
  /** The server's answer to the hello. */
  answer(message: ServerMessage): void;
  data(bytes: Uint8Array): void;
  /** The link went down, or is up again. */
  changed(state: "down" | "up"): void;
  /** It is gone for good. */
  lost(trouble: Trouble): void;
}

/** A client's way to its session: one connection or, if the server agrees, one after another. */
export class ClientLink {
  /** What the session's frames are sent through. */
  readonly stream = new ReplayLink();
  readonly #dial: Dial;
  readonly #token: string | undefined;
  readonly #connectTimeout: number;
  readonly #events: ClientLinkEvents;
  #line: Line;
  #terms: ResumeTerms | undefined;
  #reconnection: Reconnection | undefined;
  #held = true;

  constructor(dial: Dial, options: RelayOptions, wantsQueue: boolean, events: ClientLinkEvents) {
    this.#dial = dial;
    this.#token = options.token || undefined;
    this.#connectTimeout = options.connectTimeout ?? 15_000;
    this.#events = events;
    const hello = {
      type: "hello",
      version: PROTOCOL_VERSION,
      token: this.#token,
      resume: options.resume || undefined,
      queue: wantsQueue || undefined,
    } as const;
    this.#line = new Line(dial, hello, this.#connectTimeout, {
      answer: (message) => {
        if (message.type === "welcome" && hello.resume) this.#terms = message.resume;
        this.stream.begin(this.#line, this.canResume);
        events.answer(message);
      },
      data: events.data,
      failed: (trouble) => this.drop(trouble),
    });
  }

  /** Whether the server has agreed to keep the session for a while after a cut. */
  get canResume(): boolean {
    return this.#terms !== undefined;
  }

  /** Gives up the present connection, and looks for another if it may. */
  drop(trouble: Trouble): void {
    if (this.#reconnection) return;
    this.#line.destroy();
    this.stream.detach();
    if (!this.#terms) {
      this.#events.lost(trouble);
      return;
    }
    const { secret, server, timeout } = this.#terms;
    const { received } = this.stream;
    const plan = {
      dial: this.#dial,
      greeting: { type: "resume", token: this.#token, secret, server, received } as const,
      connectTimeout: this.#connectTimeout,
      timeout,
      resumed: (line: Line, total: number) => this.#resume(line, total),
      gaveUp: (why: string) => this.#events.lost({ ...trouble, what: `${trouble.what} ${why}` }),
      data: this.#events.data,
      failed: (next: Trouble) => this.drop(next),
    };
    this.#reconnection = new Reconnection(plan, this.#held);
    this.#events.changed("down");
  }

  #resume(line: Line, total: number): void {
    this.#reconnection = undefined;
    this.#line = line;
    if (!this.stream.canResumeAt(total)) {
      this.#events.lost({ what: violation("a count of bytes that were not sent").message });
      return;
    }
    line.hold(this.#held);
    this.stream.attach(line, total);
    this.#events.changed("up");
  }

  /** Says whether the link keeps the program alive. */
  hold(held: boolean): void {
    this.#held = held;
    (this.#reconnection ?? this.#line).hold(held);
  }

  destroy(): void {
    this.#reconnection?.stop();
    this.#line.destroy();
  }
}
