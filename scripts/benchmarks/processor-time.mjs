// Processor time, which other load changes less than the clock's. It is read from Linux's /proc.
import { readFileSync } from "node:fs";

/** A process's seconds in user and system mode, and then those of its ended children. */
function secondsOf(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1).split(" ");
  const [user, system, childUser, childSystem] = fields.slice(11, 15).map((ticks) => ticks / 100);
  return { own: user + system, children: childUser + childSystem };
}

/** The seconds that the programs use which `work` runs to their end. */
export function timeChildren(work) {
  const start = secondsOf("self").children;
  const result = work();
  return { seconds: secondsOf("self").children - start, result };
}

/** The seconds that `work` uses in this program, in a session's M2 and in all that M2 runs. */
export async function timeWithSession(session, work) {
  const pid = await session.evaluate("processID()");
  const now = () => {
    const [{ user, system }, { own, children }] = [process.cpuUsage(), secondsOf(pid)];
    return (user + system) / 1e6 + own + children;
  };
  const start = now();
  const result = await work();
  return { seconds: now() - start, result };
}
