import type { Session } from "../session/session.js";
import { check, checkFails, checkText, rejection } from "./checks.js";
import { type Case, pause } from "./trial.js";

const ANNOUNCE = '<< "started" << endl << flush';

/** M2 does not look for interrupts while it factors this product of two Mersenne primes. */
const DEAF = "factor((2^521 - 1) * (2^607 - 1))";

/** Starts `code` and resolves once it runs, which only streamed output can tell. */
async function started(
  session: Session,
  code: string,
  signal?: AbortSignal,
): Promise<{ readonly call: Promise<unknown> }> {
  return new Promise((resolve, reject) => {
    let output = "";
    const onOutput = (text: string): void => {
      output += text;
      if (output.includes("started")) resolve({ call });
    };
    const call: Promise<unknown> = session
      .withOptions({ signal, onOutput })
      .run(`${ANNOUNCE}; ${code}`);
    call.then(() => reject(new Error("The call ended before its output arrived.")), reject);
  });
}

async function checkStateKept(session: Session, after: string): Promise<void> {
  const kept = await session.m2("kept").catch((error: unknown) => {
    throw new Error(`The session did not survive ${after}. Does interrupt() reach M2? ${error}`);
  });
  checkText(`variable after ${after}`, kept, "42");
}

const processId = async (session: Session): Promise<number> =>
  Number(await session.m2("processID()"));

/** What a session needs of its transport when things get long, large or go wrong. */
export const sessionCases: Readonly<Record<string, Case>> = {
  async "streams output while a call runs"(trial) {
    const session = await trial.session();
    trial.waitingFor = "output of a call that is still running";
    await started(session, "while true do sleep 1");
  },

  async "carries a 50 MB reply"(trial) {
    const session = await trial.session();
    const reply = await session.evaluate(
      'filler = concatenate(1000:"0123456789"); concatenate apply(5000, n -> toString n | filler)',
    );
    const filler = "0123456789".repeat(1000);
    const expected = Array.from({ length: 5000 }, (_, n) => n + filler).join("");
    checkText("50 MB reply", reply, expected);
    checkText("next reply", await session.m2("1 + 1"), "2");
  },

  async "interrupts M2 and keeps its state"(trial) {
    const session = await trial.session();
    await session.run("kept = 42");
    const endless = session.withOptions({ timeout: 300 }).run("while true do 1");
    await checkFails("An endless loop under a timeout", endless, "timeout");
    await checkStateKept(session, "a timeout");

    const abort = new AbortController();
    const { call } = await started(session, "while true do print 1", abort.signal);
    abort.abort();
    const error = await rejection("An aborted call", call);
    check(error === abort.signal.reason, `An aborted call failed with: ${error}`);
    await checkStateKept(session, "an abort amid output");
  },

  async "interrupts a program that M2 runs"(trial) {
    const session = await trial.session();
    await session.run("kept = 42");
    const waiting = session.withOptions({ timeout: 500 }).run('run "sleep 600"');
    await checkFails("A long shell command under a timeout", waiting, "timeout");
    await checkStateKept(session, "the interrupt of a child process");
  },

  async "kills an M2 that ignores interrupts"(trial) {
    const session = await trial.session();
    const pid = await processId(session);
    await session.run("kept = 42");
    // Not a timeout, which on a slow link could come while M2 still listens.
    const abort = new AbortController();
    const { call } = await started(session, DEAF, abort.signal);
    await pause(500);
    abort.abort();
    trial.waitingFor = "M2 to be killed";
    await rejection("A call that ignores interrupts", call);
    await checkFails("A call after the kill", session.m2("1"), "session-lost");
    await trial.ended(pid);
    await session.restart();
    checkText("variables after a restart", await session.ls(), "[]");
  },

  async "reports a connection cut mid-reply"(trial) {
    const { cut } = trial.options;
    const session = await trial.session();
    const pid = await processId(session);
    const flood = 'while true do << concatenate(1000:"0123456789") << endl';
    const die =
      '<< concatenate(50000:"0123456789") << flush; run("kill -9 " | toString processID())';
    const { call } = await started(session, cut ? flood : `${die}; ${flood}`);
    await cut?.();
    trial.waitingFor = "the call to fail after the cut";
    await checkFails("A call whose reply is cut short", call, "session-lost", "connection");
    await checkFails("A call after the cut", session.m2("1"), "session-lost");
    await trial.ended(pid);
    await session.restart();
    checkText("reply after a restart", await session.m2("1 + 1"), "2");
  },
};
