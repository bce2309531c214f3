import { type Channel, M2Error } from "@m2js/protocol";
import { OUT_OF_MEMORY, OutOfMemoryError, showSize } from "@m2js/protocol/internal";

/** Enough to see past the stack trace that M2 prints as it dies. */
const KEPT_BYTES = 16_384;

/** Stacks and buffers count against the limit, and each of these would start a thread for every core. */
const FEW_THREADS = "export GC_MARKERS=2 OPENBLAS_NUM_THREADS=1";

/** A command that runs with so many bytes of data at most, as does each program that it starts. */
export function limitedCommand(command: readonly string[], bytes: number): string[] {
  const script = `ulimit -d "$1" || exit; shift; ${FEW_THREADS}; exec "$@"`;
  return ["/bin/sh", "-c", script, "m2js", String(Math.floor(bytes / 1024)), ...command];
}

/** The channel, but its end is an `OutOfMemoryError` where M2's last words show the limit as the cause. */
export function explainingLimit(channel: Channel, bytes: number): Channel {
  let tail = Buffer.alloc(0);
  return {
    write: (data) => channel.write(data),
    interrupt: () => channel.interrupt(),
    close: (options) => channel.close(options),
    setBusy: (busy) => channel.setBusy?.(busy),
    async read() {
      try {
        const chunk = await channel.read();
        if (chunk) tail = Buffer.concat([tail, chunk.subarray(-KEPT_BYTES)]).subarray(-KEPT_BYTES);
        return chunk;
      } catch (cause) {
        const hasFailed = cause instanceof M2Error && !cause.message.includes("status 0.");
        if (!hasFailed || !OUT_OF_MEMORY.test(tail.toString())) throw cause;
        throw new OutOfMemoryError(
          `Macaulay2 ran out of memory at its limit of ${showSize(bytes)}. Make the computation smaller, or raise the option memory.`,
          cause,
        );
      }
    },
  };
}
