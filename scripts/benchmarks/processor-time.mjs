// Processor time, which other load changes less than the clock's. It is read from Linux's /proc.
import { readdirSync, readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";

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

/** Those of a process and of all its descendants, whether it has yet waited for them or not. */
function treeSeconds(pid) {
  const { own, children } = secondsOf(pid);
  const living = readdirSync(`/proc/${pid}/task`).flatMap(
    (task) => readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").match(/\d+/g) ?? [],
  );
  return living.reduce((sum, child) => sum + treeSeconds(child), own + children);
}

/** The seconds that `work` uses in this program, in a session's M2 and in all that M2 runs. */
export async function timeWithSession(session, work) {
  const pid = await session.evaluate("processID()");
  const now = () => {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1e6 + treeSeconds(pid);
  };
  await setTimeout(100);
  const start = now();
  const result = await work();
  // The processes of a race end a moment after its answer.
  await setTimeout(100);
  return { seconds: now() - start, result };
}
