import { ByteQueue, type Channel, M2Error } from "@m2js/protocol";
import { expect, test, vi } from "vitest";
import { LaunchedChannel } from "../src/launched-channel.js";

test("a forced close does not wait for an interrupt that the host never confirms", async () => {
  const output = new ByteQueue();
  output.push(Buffer.from("\xfemark started - -\n", "latin1"));
  const silent = {
    write: () => {},
    read: () => output.read(),
    interrupt: vi.fn(() => new Promise<void>(() => {})),
    close: vi.fn(async () => output.end()),
  } satisfies Channel;
  const channel = await LaunchedChannel.open(
    { run: async () => silent },
    {
      mark: "mark",
      command: [],
      relaysInterrupts: true,
      explainFailure: () => new M2Error("connection", "It did not start."),
      explainDeath: () => undefined,
    },
  );
  await channel.interrupt();
  expect(silent.interrupt).toHaveBeenCalledOnce();
  await channel.close({ force: true });
  expect(silent.close).toHaveBeenCalledWith({ force: true });
});
