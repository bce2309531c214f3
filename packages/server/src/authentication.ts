import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { M2Error } from "@m2js/protocol";
import { isLoopback } from "@m2js/protocol/messages";
import { describe, type Logger } from "./log.js";
import type { Settings } from "./settings.js";

/** What is known of a client that asks for a session. */
export interface Credentials {
  readonly token: string | undefined;
  /** Its IP address, or that of a proxy in between. */
  readonly address: string;
  /** The headers of a WebSocket's request, with its cookies. */
  readonly headers?: IncomingHttpHeaders;
}

/**
 * Accepts a client with `true`, or with a user's name, which goes into the log and by which
 * `sessionsPerToken` is counted. Anything else refuses it. The message of a thrown `M2Error`
 * goes to the client.
 */
export type Authenticate = (
  credentials: Credentials,
) => Promise<string | boolean | undefined> | string | boolean | undefined;

/** Who a client is. */
export interface Identity {
  /** A name that is safe to log. */
  readonly user?: string;
  /** What `sessionsPerToken` is counted by. */
  readonly account?: string;
}

/** Gives a client's identity, or throws the refusal. */
export type Identify = (credentials: Credentials) => Promise<Identity>;

/** Digests are of one length, so that a comparison does not even reveal a token's. */
const digest = (token: string): Buffer => createHash("sha256").update(token).digest();

/** Authentication by the server's tokens, then by its hook. */
export function identifier({ tokens, authenticate }: Settings, log: Logger): Identify {
  const known = (tokens ?? []).map(digest);

  async function askHook(credentials: Credentials): Promise<unknown> {
    try {
      return await authenticate?.(credentials);
    } catch (error) {
      if (error instanceof M2Error) throw error;
      const { token } = credentials;
      const problem = token ? describe(error).replaceAll(token, "[token]") : describe(error);
      log.error({ problem }, "the authenticate hook failed");
      throw new M2Error(
        "auth",
        "The server could not check the token. Try again, or tell its operator.",
      );
    }
  }

  return async (credentials) => {
    if (!tokens && !authenticate) {
      // The host was checked at the start, but an HTTP server that we are attached to picks its own.
      if (isLoopback(credentials.address)) return {};
      throw new M2Error(
        "auth",
        "This server has no tokens, so it serves only its own machine. Ask its operator to set some.",
      );
    }
    const presented = digest(credentials.token ?? "");
    const index = known.map((token) => timingSafeEqual(token, presented)).indexOf(true);
    const verdict = index >= 0 ? `token-${index + 1}` : await askHook(credentials);
    if (verdict && typeof verdict === "string")
      return { user: verdict, account: `user ${verdict}` };
    if (verdict === true) return credentials.token ? { account: presented.toString("hex") } : {};
    const what = credentials.token ? "The token was refused." : "This server needs a token.";
    throw new M2Error(
      "auth",
      `${what} Get one from the server's operator, and pass it as \`token\` or in M2JS_TOKEN.`,
    );
  };
}
