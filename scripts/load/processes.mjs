// Which processes a server has started, read from /proc.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

function read(path) {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    return "";
  }
}

/** A process's state and start time: the third and twenty-second fields of its `stat`. */
function stat(pid) {
  const fields = read(`${pid}/stat`)
    .replace(/^.*\) /s, "")
    .split(" ");
  return { state: fields[0], start: fields[19] };
}

/** All that descend from `pid`, each as "PID START", because a pid alone is soon used again. */
export function descendants(pid) {
  const children = read(`${pid}/task/${pid}/children`).match(/\d+/g) ?? [];
  return children.flatMap((child) => [`${child} ${stat(child).start}`, ...descendants(child)]);
}

/** Whether one of `descendants` still runs, and if `name` is given, under that name. */
export function isRunning(descendant, name) {
  const [pid, start] = descendant.split(" ");
  const now = stat(pid);
  return now.start === start && now.state !== "Z" && (!name || read(`${pid}/comm`).trim() === name);
}

/** Waits up to a minute for `condition`. */
export async function until(what, condition) {
  const deadline = Date.now() + 60_000;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
    await sleep(200);
  }
}
