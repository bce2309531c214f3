import type { Channel, Transport } from "@m2js/protocol";
import { checkOptions, wholeNumber } from "@m2js/protocol/internal";

/** Whether a sandbox works. If not, `problem` gives the cause and the remedy. */
export type SandboxCheck =
  | { readonly ok: true; readonly m2Version: string }
  | { readonly ok: false; readonly problem: string };

const QUESTION = 'print("<" | "version " | version#"VERSION" | ">")\n';
const ANSWER = /<version ([^>]+)>/;

async function askVersion(channel: Channel): Promise<string> {
  await channel.write(new TextEncoder().encode(QUESTION));
  const decoder = new TextDecoder();
  let output = "";
  for (let chunk = await channel.read(); chunk; chunk = await channel.read()) {
    output += decoder.decode(chunk, { stream: true });
    const version = ANSWER.exec(output)?.[1];
    if (version) return version;
  }
  throw new Error(`Macaulay2 did not answer. It printed: ${output.trim() || "nothing"}`);
}

/**
 * Starts one M2 through a sandboxed transport, asks for its version and closes it. It gives up
 * after `timeout` milliseconds, a minute by default.
 * @example const check = await checkSandbox(localSpawn({ launcher: bubblewrap() }));
 */
export async function checkSandbox(
  transport: Transport,
  options: { readonly timeout?: number } = {},
): Promise<SandboxCheck> {
  checkOptions("checkSandbox", options, { timeout: wholeNumber(0, 2 ** 32 - 1) });
  const { timeout = 60_000 } = options;
  const signal = AbortSignal.timeout(timeout);
  let channel: Channel | undefined;
  signal.addEventListener("abort", () => void channel?.close({ force: true }));
  try {
    channel = await transport.open({ signal });
    return { ok: true, m2Version: await askVersion(channel) };
  } catch (error) {
    const late = `Macaulay2 did not answer within ${timeout} ms. Check the machine's load, and raise the sandbox's limits.`;
    const message = error instanceof Error ? error.message : String(error);
    return { ok: false, problem: signal.aborted ? late : message };
  } finally {
    await channel?.close({ force: true });
  }
}
