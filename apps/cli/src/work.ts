import { connect, type Session, type TransportOptions } from "m2js";
import type { ConnectionFlags } from "./command.js";
import { EXIT_CODES, Interrupted } from "./failure.js";
import { sshQuestions } from "./ssh-questions.js";
import { StatusLine } from "./status-line.js";

/** The library's options for what the flags say. */
export function transportOptions(flags: ConnectionFlags): TransportOptions {
  const { url, token, m2Path, allowInsecure, memory } = flags;
  return { url, token, m2Path, allowInsecure, memory };
}

/**
 * Does one piece of work in a fresh session, with its elapsed time on a terminal. Ctrl-C interrupts
 * it, and a second Ctrl-C does not wait for M2. What M2 prints goes to `printTo`.
 */
export async function withSession<T>(
  flags: ConnectionFlags,
  label: string,
  work: (session: Session, status: StatusLine) => Promise<T>,
  printTo: NodeJS.WriteStream = process.stderr,
): Promise<T> {
  const status = new StatusLine("Starting Macaulay2");
  const controller = new AbortController();
  const { signal } = controller;
  const interrupt = (): void => {
    status.stop();
    if (signal.aborted) process.exit(EXIT_CODES.interrupted);
    controller.abort(new Interrupted());
  };
  process.on("SIGINT", interrupt);
  let session: Session | undefined;
  try {
    const onOutput = (text: string): void => status.write(printTo, text);
    session = await connect({
      ...transportOptions(flags),
      ssh: sshQuestions(status),
      timeout: flags.timeout,
      signal,
      onOutput,
      onProgress: status.onProgress,
    });
    status.label = label;
    return await work(session, status);
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    status.stop();
    if (status.isMidLine && printTo.isTTY) printTo.write("\n");
    await session?.close();
    process.off("SIGINT", interrupt);
  }
}
