import type { Socket } from "node:net";
import { M2Error } from "@m2js/protocol";
import { hangUp } from "../ports.js";
import type { HostedSession } from "../session.js";
import { BYTES, Evaluator, failure } from "./evaluator.js";

/** The version that m2r insists on. */
const GREETING = "1.0.0\n";

const REQUEST_BYTES = 16 * 1024 * 1024;

/**
 * m2r sends code of any number of lines with nothing to mark its end, and then waits. So a request
 * is over at a line break with nothing after it for this many milliseconds.
 */
const QUIET = 2;

/** Serves one m2r client on the port that it was handed. */
export async function converse(
  socket: Socket,
  session: HostedSession,
  idleTimeout: number,
): Promise<void> {
  const evaluator = new Evaluator(session);
  let request = "";
  let complete = false;
  let working = true;
  let quiet: NodeJS.Timeout | undefined;
  const idle = setTimeout(() => working || session.expire(), idleTimeout);

  function send(text: string | undefined): void {
    if (!text || !session.live) return;
    idle.refresh();
    // The next request waits for this to leave, so replies cannot pile up for a client that does not read.
    socket.write(text, BYTES, () => {
      working = false;
      if (session.live) idle.refresh();
      void next();
    });
  }

  async function next(): Promise<void> {
    if (working || !complete || !session.live) return;
    const code = request.replace(/\r?\n$/, "");
    request = "";
    complete = false;
    if (code === "") return session.end("closed");
    working = true;
    send(await evaluator.answer(code));
  }

  socket.setEncoding(BYTES).on("data", (chunk: string) => {
    if (!session.live) return;
    request += chunk;
    complete = false;
    clearTimeout(quiet);
    if (request.length > REQUEST_BYTES) {
      session.end(
        "violation",
        new M2Error("limit", `The code is over ${REQUEST_BYTES} bytes. Send it in parts.`),
      );
    } else if (chunk.endsWith("\n")) {
      const length = request.length;
      // Timers run before sockets are read, so give what has arrived meanwhile its turn.
      quiet = setTimeout(
        () =>
          setImmediate(() => {
            complete = request.length === length;
            void next();
          }),
        QUIET,
      );
    }
  });
  socket.once("close", () => session.end(/^\r?\n$/.test(request) ? "closed" : "disconnected"));
  void session.ended.then(({ summary, error }) => {
    clearTimeout(idle);
    clearTimeout(quiet);
    // m2r cannot see a closed connection, and would wait for ever. It reads this as its next reply.
    const why = error?.message ?? "Macaulay2 has ended.";
    if (summary.reason !== "closed" && socket.writable)
      socket.write(failure(`${why} Call stop_m2(), then start_m2(hostname = ...).`));
    hangUp(socket);
  });
  await session.open();
  send(GREETING);
}
