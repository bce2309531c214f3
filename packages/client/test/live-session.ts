import { Session } from "@m2js/client";
import { localSpawn } from "@m2js/local-spawn";
import { afterAll, onTestFinished } from "vitest";

/** A session on the real M2 for the tests of one file. */
export function sharedSession(options?) {
  const session = new Session(localSpawn(), options);
  afterAll(() => session.close());
  return session;
}

/** A session on the real M2 for the running test alone. */
export function ownSession(options?, transport = localSpawn()) {
  const session = new Session(transport, options);
  onTestFinished(() => session.close());
  return session;
}

/** An answer to a question of M2's has its length in front. */
function edited(text, edit) {
  const answer = /^\d+;(.*)\n$/.exec(text)?.[1];
  return answer === undefined ? edit(text) : `${Buffer.byteLength(edit(answer))};${edit(answer)}\n`;
}

/** The local transport, with each written text passed through `edit` and the bytes counted. */
export function tapped(edit = (text) => text) {
  const tap = {
    name: "tapped",
    bytes: 0,
    lastChunks: "",
    async open(options) {
      const channel = await localSpawn().open(options);
      return {
        write(bytes) {
          tap.bytes += bytes.length;
          return channel.write(Buffer.from(edited(Buffer.from(bytes).toString(), edit)));
        },
        async read() {
          const bytes = await channel.read();
          tap.bytes += bytes?.length ?? 0;
          tap.lastChunks = (tap.lastChunks + Buffer.from(bytes ?? [])).slice(-1000);
          return bytes;
        },
        interrupt: () => channel.interrupt(),
        close: (how) => channel.close(how),
      };
    },
  };
  return tap;
}

/** The reason for which a promise rejects. */
export function failure(promise) {
  return promise.then(
    (value) => Promise.reject(new Error(`Expected a rejection, but got ${value}`)),
    (error) => error,
  );
}

/** Starts `code` and resolves once it is running. `done` is the call itself. */
export async function begin(session, code, options = {}) {
  let done: Promise<unknown>;
  await new Promise((onOutput) => {
    done = session.withOptions({ ...options, onOutput }).m2(`print 0; ${code}`);
    done.catch(onOutput);
  });
  return { done };
}

export const texts = (list) => list.map(String);
