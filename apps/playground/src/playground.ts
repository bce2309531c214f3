import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { M2Error } from "@m2js/protocol";
import { ANY, checkOptions, wholeNumber } from "@m2js/protocol/internal";
import { type ServerOptions, startServer } from "@m2js/server";
import { site } from "./site.js";

/** Tried first, so that saved links still work the next time. */
const USUAL_PORT = 27440;

/** Options of {@link startPlayground}. `sandbox`, `m2Path` and `log` are those of `startServer`. */
export interface PlaygroundOptions extends Pick<ServerOptions, "sandbox" | "m2Path" | "log"> {
  /** The port on 127.0.0.1; 0 picks a free one. Unless given, 27440, or a free one if that is taken. */
  readonly port?: number;
}

/** A running playground. */
export interface Playground extends AsyncDisposable {
  /** The address to open. Its fragment, which a browser never sends, holds the token. */
  readonly url: string;
  /** Ends every session, and stops serving the page. */
  close(): Promise<void>;
}

function needsLinux(): M2Error {
  const step =
    process.platform === "win32"
      ? "Run m2js inside WSL, where Macaulay2 runs too."
      : "Start it without one:\n\n  m2js playground --sandbox none\n\nCode that you run in the page then has your rights, as it has in M2 itself. Nobody can connect without the address that is printed.";
  return new M2Error("not-found", `The playground's sandbox needs Linux. ${step}`);
}

async function listen(http: Server, port: number | undefined): Promise<void> {
  try {
    await once(http.listen(port ?? USUAL_PORT, "127.0.0.1"), "listening");
  } catch (cause) {
    if (port === undefined) return listen(http, 0);
    throw new M2Error(
      "connection",
      `The playground could not listen on port ${port} (${(cause as Error).message}). Choose another port, or 0 for any free one.`,
      { cause },
    );
  }
}

/**
 * Serves the playground on loopback. Each tab gets a sandboxed Macaulay2 of its own.
 * @example
 * await using playground = await startPlayground({ port: 0 });
 * console.log(playground.url);
 */
export async function startPlayground(options: PlaygroundOptions = {}): Promise<Playground> {
  // The server checks the options that are passed on to it.
  const rules = { port: wholeNumber(0, 65535), sandbox: ANY, m2Path: ANY, log: ANY };
  checkOptions("startPlayground", options, rules);
  const { port, sandbox, m2Path, log } = options;
  if ((sandbox ?? "bubblewrap") === "bubblewrap" && process.platform !== "linux")
    throw needsLinux();

  const token = randomBytes(24).toString("base64url");
  const http = createServer(site());
  const server = await startServer({
    sandbox,
    m2Path,
    log,
    port: false,
    tokens: [token],
    warm: 1,
    // A console left open over lunch should keep its variables.
    limits: { idleTimeout: 24 * 3_600_000 },
    websocket: { server: http, path: "/m2" },
  });
  async function close(): Promise<void> {
    await server.close();
    await new Promise((resolve) => http.close(resolve).closeAllConnections());
  }
  try {
    await listen(http, port);
  } catch (error) {
    await close();
    throw error;
  }
  const url = `http://127.0.0.1:${(http.address() as AddressInfo).port}/#token=${token}`;
  return { url, close, [Symbol.asyncDispose]: close };
}
