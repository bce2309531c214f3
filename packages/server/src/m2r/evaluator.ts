import { randomUUID } from "node:crypto";
import { M2Error } from "@m2js/protocol";
import type { HostedSession } from "../session.js";
import answering from "./answer.m2";

/** A reply is held whole, because its first line counts its lines. */
const REPLY_BYTES = 64 * 1024 * 1024;

/** How much is kept of what M2 prints before a reply. An error's message is at the end of it. */
const PRINTED_BYTES = 4096;

/** Text here is Latin-1, a byte to a character, so that any encoding passes through unchanged. */
export const BYTES = "latin1";

const quote = (text: string): string =>
  `"${text.replace(/["\\]/g, "\\$&").replaceAll("\0", "\\000")}"`;

function reply(status: string, details: string, text: string): string {
  return `${status} ${text.split("\n").length} ${details}\n${text}\n`;
}

/** The reply that makes m2r stop with `message`. */
export function failure(message: string): string {
  return reply("1", "null Nothing Type", message);
}

/** Runs m2r's requests in a session's M2, and words the replies as m2r reads them. */
export class Evaluator {
  readonly #session: HostedSession;
  #unread = "";
  #preamble = answering.source;

  constructor(session: HostedSession) {
    this.#session = session;
  }

  /** The reply to `code`; `undefined` if the session ends first. */
  async answer(code: string): Promise<string | undefined> {
    const marker = randomUUID();
    // In two halves, so that an echo of this line is not taken for the marker.
    const halves = `${quote(marker.slice(0, 8))} | ${quote(marker.slice(8))}`;
    const request = `${this.#preamble}m2rintEvaluate ${quote(code)};\nm2rintReport(${halves});\n`;
    this.#preamble = "";
    void this.#session.write(Buffer.from(request, BYTES));
    const printed = await this.#readUntil(marker, "end");
    const report = await this.#readUntil(marker, "all");
    if (printed === undefined || report === undefined) return undefined;
    if (report === "") {
      const message = [...printed.matchAll(/(?:^|:\s?)error: /gm)].at(-1);
      return failure(
        `Macaulay2 Error! ${printed.slice(message ? message.index + message[0].length : 0).trim()}`,
      );
    }
    const lineEnd = report.indexOf("\n");
    const text =
      report[0] === "0"
        ? report.slice(lineEnd + 1)
        : "Macaulay2 has no external string for this value.";
    return reply(report[0], report.slice(2, lineEnd), text);
  }

  async #readUntil(marker: string, keep: "all" | "end"): Promise<string | undefined> {
    let before = "";
    while (!this.#unread.includes(marker)) {
      before += this.#unread.slice(0, -marker.length);
      if (keep === "end") before = before.slice(-PRINTED_BYTES);
      if (before.length > REPLY_BYTES) {
        this.#session.end(
          "violation",
          new M2Error("limit", `The result is over ${REPLY_BYTES} bytes. Ask for it in parts.`),
        );
      }
      const bytes = await this.#session.read();
      if (!bytes) return undefined;
      this.#unread = this.#unread.slice(-marker.length) + Buffer.from(bytes).toString(BYTES);
    }
    const at = this.#unread.indexOf(marker);
    before += this.#unread.slice(0, at);
    this.#unread = this.#unread.slice(at + marker.length);
    return before;
  }
}
