import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";
import type { Channel } from "@m2js/protocol";
import { createPool } from "m2js";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import {
  CLIENTS,
  EVENTUALLY,
  fingerprint,
  instead,
  processesOf,
  readUntil,
  whoami,
} from "../../../test/support/ssh-probe.js";
import { PASSWORD, type Sshd, startSshd } from "../../../test/support/sshd.js";
import { type SshRemoteOptions, sshRemote } from "../src/index.js";

let sshd: Sshd;

// MaxStartups keeps its default, and so does MaxSessions for all but two accounts.
beforeAll(async () => {
  sshd = await startSshd(
    ["UsePAM yes"],
    [
      ...[
        "Match User zsh",
        "AuthenticationMethods publickey,keyboard-interactive",
        "KbdInteractiveAuthentication yes",
      ],
      ...["Match User bash", "MaxSessions 3"],
      ...["Match User csh", "MaxSessions 40"],
    ],
  );
});
afterEach(() => expect.poll(() => processesOf(sshd, "sh"), EVENTUALLY).toEqual([]));
afterAll(() => sshd.stop());

const times = <T>(count: number, make: () => Promise<T>): Promise<T[]> =>
  Promise.all(Array.from({ length: count }, make));

async function expectEcho(channel: Channel, text: string): Promise<void> {
  await channel.write(Buffer.from(`${text};`));
  expect(await readUntil(channel, /;/)).toBe(`${text};`);
}

test("a pool of 32 starts, and a second factor is asked for once for every nine sessions", async () => {
  const onPrompt = vi.fn(() => PASSWORD);
  const { url: _, ...ssh } = sshd.options;
  await using pool = await createPool({
    size: 32,
    url: sshd.url("zsh"),
    ssh: { ...ssh, onPrompt },
    startTimeout: 600_000,
  });
  expect(onPrompt).toHaveBeenCalledTimes(4);
  const items = Array.from({ length: 32 }, (_, n) => BigInt(n));
  expect(await pool.map(items, (session, n) => session.evaluate`2^${n}`)).toEqual(
    items.map((n) => 2n ** n),
  );
}, 600_000);

describe.each(CLIENTS)("%s", (client) => {
  const echoes = (user: string, more: Partial<SshRemoteOptions> = {}) =>
    sshRemote({ ...sshd.options, url: sshd.url(user), client, launcher: instead("tee"), ...more });

  test.each([
    ["sh", 20, 3],
    ["bash", 5, 3],
    ["csh", 20, 1],
  ])("as %s, %d channels take %d logins and one password", async (user, count, logins) => {
    const before = sshd.logins();
    const password = vi.fn(() => PASSWORD);
    vi.stubEnv("HOME", sshd.folder);
    onTestFinished(() => void vi.unstubAllEnvs());
    const transport = echoes(user, { identityFile: `${sshd.folder}/host_ecdsa`, password });
    const channels = await times(count, () => transport.open());
    await Promise.all(channels.map((channel, index) => expectEcho(channel, String(index))));
    // A new channel takes the place of one that has closed.
    await channels[0].close();
    channels[0] = await transport.open();
    await Promise.all(channels.map((channel) => channel.close()));
    expect([sshd.logins() - before, password.mock.calls.length]).toEqual([logins, 1]);
  });

  test("what happens to one channel leaves the others on its connection alone", async () => {
    const transport = echoes("sh");
    const abort = new AbortController();
    const aborted = transport.open({ signal: abort.signal });
    const opening = times(3, () => transport.open());
    abort.abort("enough");
    await expect(aborted).rejects.toBe("enough");
    const [interrupted, unread, healthy] = await opening;
    await interrupted.interrupt();
    await expect(interrupted.read()).rejects.toMatchObject({ code: "session-lost" });
    const flood = unread.write(new Uint8Array(16 << 20));
    await expectEcho(healthy, "beside a flood");
    await unread.close({ force: true });
    await flood;
    await expectEcho(healthy, "after it");
    await healthy.close();
  });

  test("logins that the host drops are tried again, and few are under way at once", async () => {
    let calls = 0;
    let greeting = 0;
    let most = 0;
    const door = createServer((near) => {
      if (++calls <= 6) return void near.on("error", () => {}).end("Exceeded MaxStartups\r\n");
      most = Math.max(most, ++greeting);
      const far = connect(sshd.port, "127.0.0.1").once("data", () => greeting--);
      for (const socket of [near, far]) socket.on("error", () => [near.destroy(), far.destroy()]);
      near.pipe(far).pipe(near);
    });
    await once(door.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void door.close());
    const url = `ssh://sh@127.0.0.1:${(door.address() as AddressInfo).port}`;
    const options = { ...sshd.options, url, client, hostKey: fingerprint(sshd) };
    expect(await times(10, () => whoami(options))).toEqual(Array(10).fill("sh"));
    expect(calls).toBe(16);
    expect(most).toBeLessThanOrEqual(4);
  });
});
