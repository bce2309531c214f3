import { counted } from "@m2js/parser/internal";
import type { Progress } from "./options.js";

/** Progress in a few words, such as "basis: degree 5, 12 found, 30 pairs left". */
export function progressText(progress: Progress): string {
  const { stage, degree, size, pairsLeft, primes, done, total, queue } = progress;
  const steps = total === undefined ? `${done} done` : `${done} of ${total}`;
  const parts = [
    degree !== undefined && `degree ${degree}`,
    size !== undefined && `${size} found`,
    pairsLeft !== undefined && `${counted(pairsLeft, "pair")} left`,
    primes !== undefined && counted(primes, "prime"),
    done !== undefined && steps,
    queue && `job ${queue.jobId} is ${queue.state}`,
    queue?.reason,
  ].filter(Boolean);
  return parts.length > 0 ? `${stage}: ${parts.join(", ")}` : stage;
}
