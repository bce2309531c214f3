import type { Channel } from "@m2js/protocol";
import { check } from "./checks.js";
import type { Trial } from "./trial.js";

const END = "<end of answer>";

/** M2 code that prints {@link END} without containing it, since M2 echoes its first input. */
const PRINT_END = '<< "<end of" << " answer>" << flush;\n';

/** One character for each byte, so that a comparison sees every byte as it is. */
export function byteText(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192));
  }
  return text;
}

/** Talks to M2 with no driver, so that a failure points at the channel and nothing else. */
export class BareM2 {
  readonly channel: Channel;
  pid = 0;

  private constructor(channel: Channel) {
    this.channel = channel;
  }

  static async open(trial: Trial): Promise<BareM2> {
    const m2 = new BareM2(await trial.transport.open());
    await m2.ask("clearEcho stdio;");
    m2.pid = Number(await m2.ask("<< processID();"));
    check(m2.pid > 0, "M2's answer was mixed with other text. Is M2 started with M2_ARGUMENTS?");
    trial.waitingFor = "all of M2's output";
    return m2;
  }

  async write(text: string): Promise<void> {
    await this.channel.write(new TextEncoder().encode(text));
  }

  /** Runs `code`, and gives the bytes that it prints. `afterChunk` may hold up the next read. */
  async ask(code: string, afterChunk?: () => unknown): Promise<string> {
    const [, answer] = await Promise.all([
      this.write(`${code}\n${PRINT_END}`),
      this.#answer(afterChunk),
    ]);
    return answer;
  }

  async #answer(afterChunk?: () => unknown): Promise<string> {
    const parts: string[] = [];
    for (let recent = ""; !recent.includes(END); ) {
      const chunk = await this.channel.read();
      check(
        chunk,
        `The channel ended early. Its last output: ${JSON.stringify(recent.slice(-500))}`,
      );
      // Only now, to catch a transport that reuses a buffer it has handed over.
      await afterChunk?.();
      const text = byteText(chunk);
      parts.push(text);
      recent = recent.slice(-END.length) + text;
    }
    return parts.join("").replace(END, "").trim();
  }

  /** Reads to the end, which may be `null` or an error with a code. */
  async drain(): Promise<void> {
    try {
      while (await this.channel.read());
    } catch (error) {
      check(
        error instanceof Error && "code" in error,
        `read() must reject with an M2Error: ${error}`,
      );
    }
  }
}
