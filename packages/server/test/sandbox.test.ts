import { Session } from "@m2js/client";
import { bubblewrap } from "@m2js/launchers";
import { tcpCloud } from "@m2js/tcp-cloud";
import { expect, test } from "vitest";
import { failure, serve } from "./support/serve.js";

const connect = (url: string): Session => new Session(tcpCloud({ url }));

test("by default each connection has a fresh M2 in a sandbox; with none it sees this machine", async () => {
  const [sandboxed, bare] = await Promise.all([serve({ warm: 1 }), serve({ sandbox: "none" })]);
  const first = connect(sandboxed.url);
  expect(await first.evaluate`fileExists ${import.meta.filename}`).toBe(false);
  await first.m2('a = 1; "/tmp/note" << "mine" << close');
  await first.close();
  const second = connect(sandboxed.url);
  expect(await second.exists(["a"])).toEqual([false]);
  expect(await second.evaluate('fileExists "/tmp/note"')).toBe(false);
  expect(await connect(bare.url).evaluate`fileExists ${import.meta.filename}`).toBe(true);
});

test("without a working sandbox the server refuses to start", async () => {
  for (const bwrapPath of ["/no/such/bwrap", "/bin/false"]) {
    await expect(serve({ warm: 1, sandbox: bubblewrap({ bwrapPath }) })).rejects.toMatchObject(
      failure("not-found", /did not start.*bubblewrap.*--sandbox none/s),
    );
  }
});

test("a sandbox's limit reaches the client as the reason", async () => {
  const server = await serve({ sandbox: bubblewrap({ cpuTime: 3000 }) });
  await expect(connect(server.url).m2("while true do 1")).rejects.toThrow(/CPU time/);
});
