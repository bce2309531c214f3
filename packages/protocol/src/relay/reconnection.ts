import { violation } from "./frames.js";
import { type Dial, holdTimer, Line, type Trouble } from "./line.js";
import type { ClientMessage, ServerMessage } from "./schemas.js";

const FIRST_PAUSE = 50;
const LONGEST_PAUSE = 3000;

/**
 * A load balancer may lead to a server that does not have the session, and so does a restart. After
 * this many tries for each such server it is taken for a restart: a balancer that goes round, or
 * picks by chance, misses the right one that often less than once in a million times.
 */
const TRIES_FOR_EACH_STRANGER = 20;

/** What a {@link Reconnection} needs, and reports. It reports `resumed` or `gaveUp`, once. */
export interface ReconnectionPlan {
  readonly dial: Dial;
  readonly greeting: ClientMessage;
  /** Milliseconds for one try, and for all of them. */
  readonly connectTimeout: number;
  readonly timeout: number;
  /** The session goes on over `line`, and the server has `received` this many bytes of it. */
  resumed(line: Line, received: number): void;
  /** `why` is a sentence. */
  gaveUp(why: string): void;
  /** What happens on the line after `resumed`. */
  data(bytes: Uint8Array): void;
  failed(trouble: Trouble): void;
}

/** The tries at getting a session back, after one loss of its link. */
export class Reconnection {
  readonly #plan: ReconnectionPlan;
  readonly #deadline: ReturnType<typeof setTimeout>;
  readonly #strangers = new Set<string>();
  #misses = 0;
  #pause = FIRST_PAUSE;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #line: Line | undefined;
  #held: boolean;
  #lastTrouble = "there was no answer.";

  constructor(plan: ReconnectionPlan, held: boolean) {
    this.#plan = plan;
    this.#held = held;
    this.#deadline = setTimeout(() => {
      this.#giveUp(`It did not come back within ${plan.timeout} ms: ${this.#lastTrouble}`);
    }, plan.timeout);
    this.#tryAfter(0);
  }

  /** Says whether the tries keep the program alive. */
  hold(held: boolean): void {
    this.#held = held;
    holdTimer(this.#deadline, held);
    holdTimer(this.#timer, held);
    this.#line?.hold(held);
  }

  /** Ends the tries, and reports nothing more. */
  stop(): void {
    clearTimeout(this.#deadline);
    clearTimeout(this.#timer);
    this.#line?.destroy();
    this.#line = undefined;
  }

  #giveUp(why: string): void {
    this.stop();
    this.#plan.gaveUp(why);
  }

  /** The pause varies, so that the sessions of a pool do not all come at once. */
  #tryAfter(pause: number): void {
    this.#line?.destroy();
    this.#line = undefined;
    this.#timer = setTimeout(() => this.#try(), pause * (0.5 + Math.random()));
    this.hold(this.#held);
  }

  #retry(trouble: string): void {
    this.#lastTrouble = trouble;
    this.#tryAfter(this.#pause);
    this.#pause = Math.min(2 * this.#pause, LONGEST_PAUSE);
  }

  #try(): void {
    const { dial, greeting, connectTimeout, data, failed } = this.#plan;
    const line: Line = new Line(dial, greeting, connectTimeout, {
      answer: (message) => this.#hear(message, line),
      data,
      failed: (trouble) => (this.#line === line ? this.#retry(trouble.what) : failed(trouble)),
    });
    this.#line = line;
    line.hold(this.#held);
  }

  #hear(message: ServerMessage, line: Line): void {
    if (message.type === "resumed") {
      this.#line = undefined;
      this.stop();
      this.#plan.resumed(line, message.received);
    } else if (message.type === "elsewhere") {
      this.#missed(message.server);
    } else if (message.type === "end" && message.error) {
      const { code, message: why } = message.error;
      if (code === "auth" || code === "session-lost") this.#giveUp(why);
      else this.#retry(why);
    } else {
      throw violation(`"${message.type}" out of turn`);
    }
  }

  #missed(server: string): void {
    this.#strangers.add(server);
    this.#misses += 1;
    this.#lastTrouble = "another server answered.";
    if (this.#misses < TRIES_FOR_EACH_STRANGER * this.#strangers.size) {
      this.#tryAfter(2 * FIRST_PAUSE);
      return;
    }
    this.#giveUp(
      "The server there does not have the session. It has restarted, or a load balancer leads only to others.",
    );
  }
}
