import { randomInt, randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Session } from "@m2js/client";
import { conformanceTests } from "@m2js/client/conformance";
import { bubblewrap, checkSandbox, container, type SandboxLimits } from "@m2js/launchers";
import { localSpawn } from "@m2js/local-spawn";
import type { Transport } from "@m2js/protocol";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { startBusyProgram } from "./busy-program.js";
import { isRunning, processesBeside, processesWith, until } from "./processes.js";

/** What a shell command prints when the session's M2 code runs it. */
export const shell = async (session: Session, command: string): Promise<string> =>
  (await session.run`run ${command}`).output.trim();

/** A session that is closed after the test. */
export function sessionOn(transport: Transport): Session {
  const session = new Session(transport);
  onTestFinished(() => session.close());
  return session;
}

/** Matches a `session-lost` error. */
export const lost = (message: RegExp): object => ({
  code: "session-lost",
  message: expect.stringMatching(message),
});

/** A command that leaves M2's process group and stays, and a wait for its id on the host. */
function sleeper(): { command: string; found(): Promise<number> } {
  const seconds = `300.${randomInt(1e9)}`;
  const find = (): number | undefined => processesWith(`sleep\0${seconds}`)[0];
  return {
    command: `setsid sh -c 'sleep "$0"' ${seconds} >/dev/null 2>&1 &`,
    found: () => until(find).then(() => find() as number),
  };
}

/** The tests that both sandboxes must pass. */
export function testSandbox(name: "bubblewrap" | "container", options: object): void {
  const secret = randomUUID();
  const environment = (tag = ""): NodeJS.ProcessEnv => ({
    ...process.env,
    SECRET: secret,
    https_proxy: `http://user:${secret}@127.0.0.1:9`,
    TAG: tag,
  });
  const transport = (limits: SandboxLimits = {}, tag = ""): Transport =>
    localSpawn({
      env: environment(tag),
      launcher: { bubblewrap, container }[name]({ ...options, ...limits }),
    });
  const session = new Session(transport({ disk: "8M" }));
  afterAll(() => session.close());

  test("passes its check", async () => {
    expect(await checkSandbox(transport())).toEqual({
      ok: true,
      m2Version: expect.stringMatching(/^1\.\d+/),
    });
  });

  test("has no network", async () => {
    const server = createServer((socket) => socket.end("reached")).listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const command = `bash -c 'cat </dev/tcp/127.0.0.1/${(server.address() as AddressInfo).port}'`;
    expect(await shell(sessionOn(localSpawn()), command)).toBe("reached");
    expect(await shell(session, command)).toMatch(/Connection refused/);
    expect(await shell(session, "grep : /proc/net/dev | cut -d: -f1")).toBe("lo");
  });

  test("shows no host files, and lets only /tmp be written", async () => {
    const folder = mkdtempSync(join(tmpdir(), "m2js-host-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "file"), secret);
    for (const path of [join(folder, "file"), import.meta.filename]) {
      expect(await shell(session, `cat '${path}'`)).toMatch(/No such file/);
    }
    const folders = "/ /usr /usr/bin /usr/share /etc /dev /dev/shm /run /var/tmp /tmp";
    const writable = `for d in ${folders}; do touch $d/m2js-wall 2>/dev/null && rm $d/m2js-wall && echo $d; done`;
    expect(await shell(session, writable)).toBe("/tmp");
  });

  test("has none of the server's environment, in any process", async () => {
    const environments = await shell(
      session,
      "cat /proc/[0-9]*/environ /proc/[0-9]*/cmdline | tr -c '[:print:]' ' '",
    );
    expect(environments).toContain("HOME=/tmp");
    expect(environments).not.toContain(secret);
  });

  test("is not root, inside or to the host, and sees no other session", async () => {
    const other = sessionOn(transport());
    const { command, found } = sleeper();
    await shell(other, `echo private >/tmp/other; ${command}`);
    const pid = await found();
    expect(readFileSync(`/proc/${pid}/status`, "utf8")).toMatch(
      /^Uid:(\t65534){4}\nGid:(\t65534){4}$/m,
    );
    expect(await shell(session, "id -u; grep -E 'CapEff|NoNewPrivs' /proc/self/status")).toMatch(
      /^65534\nCapEff:\s0+\nNoNewPrivs:\s1$/,
    );
    const look = "cat /tmp/other; cat /proc/[0-9]*/comm";
    expect(await shell(other, look)).toMatch(/^private.*^sleep$/ms);
    expect(await shell(session, look)).not.toMatch(/private|sleep|node/);
  });

  test("limits disk, and the session goes on", async () => {
    const fill = "head -c 20000000 /dev/zero >/tmp/big; wc -c </tmp/big; rm /tmp/big";
    const [complaint, size] = (await shell(session, fill)).split("\n");
    expect(complaint).toMatch(/No space left/);
    expect(Number(size)).toBeGreaterThan(7 * 2 ** 20);
    expect(Number(size)).toBeLessThanOrEqual(8 * 2 ** 20);
  });

  test("limits processes, for each session on its own", async () => {
    const greedy = sessionOn(transport({ processes: 32 }));
    const { command, found } = sleeper();
    await shell(greedy, command);
    const pid = await found();
    expect(await shell(greedy, "for i in $(seq 100); do sleep 100 & done")).toMatch(/fork/);
    expect(processesBeside(pid).length).toBeGreaterThan(8);
    expect(processesBeside(pid).length).toBeLessThanOrEqual(32);
    expect(await shell(sessionOn(transport({ processes: 32 })), "echo a | cat | cat")).toBe("a");
  });

  test("limits memory, and says so", async () => {
    const call = sessionOn(transport({ memory: "500M" })).evaluate(
      '#apply(100, i -> concatenate(10^4 : concatenate(10^3 : "x")))',
    );
    await expect(call).rejects.toMatchObject(lost(/memory limit of 500 MiB/));
    expect(await session.evaluate("1 + 1")).toBe(2n);
  });

  test("limits CPU time, and says so", async () => {
    const call = sessionOn(transport({ cpuTime: 3000 })).evaluate("while cpuTime() < 30 do 1");
    await expect(call).rejects.toMatchObject(lost(/CPU time limit of 3 s/));
  });

  test("does not blame a limit for an ordinary exit", async () => {
    await expect(sessionOn(transport()).evaluate("exit 3")).rejects.toMatchObject(
      lost(/exited with status 3/),
    );
  });

  test("runs 4ti2 and phc", async () => {
    const cubic =
      'needsPackage "FourTiTwo"; numRows toricMarkov matrix {{1, 1, 1, 1}, {0, 1, 2, 3}}';
    expect(await session.evaluate(cubic)).toBe(3n);
    await session.ring(["x", "y"]);
    expect(await session.solveNumerically(["x^2 + y^2 - 5", "x y - 2"])).toHaveLength(4);
  });

  test.each([false, true])("leaves nothing after close (force: %s)", async (force) => {
    const tag = randomUUID();
    const { command, found } = sleeper();
    const channel = await transport({}, tag).open();
    onTestFinished(() => channel.close());
    await channel.write(Buffer.from(`run ${JSON.stringify(command)}; while true do 1\n`));
    const inside = processesBeside(await found());
    expect(inside.length).toBeGreaterThan(2);
    await channel.close({ force });
    await until(() => !inside.some(isRunning) && processesWith(tag).length === 0);
  });

  test("leaves nothing after an abort, however early", async () => {
    const tag = randomUUID();
    for (const delay of [0, 5, 20, 60, 150, 300]) {
      const signal = AbortSignal.timeout(delay);
      await transport({}, tag)
        .open({ signal })
        .then(
          (channel) => channel.close({ force: true }),
          (error) => expect(error).toBe(signal.reason),
        );
    }
    await until(() => processesWith(tag).length === 0);
  });

  test("leaves nothing when its program is killed while M2 is busy", async () => {
    const tag = randomUUID();
    const { command, found } = sleeper();
    const program = startBusyProgram(
      name,
      options,
      `run ${JSON.stringify(command)}`,
      environment(tag),
    );
    onTestFinished(() => void program.kill("SIGKILL"));
    const inside = processesBeside(await found());
    expect(inside.length).toBeGreaterThan(2);
    program.kill("SIGKILL");
    await until(() => !inside.some(isRunning) && processesWith(tag).length === 0);
  });

  for (const { name, run } of conformanceTests({ transport: transport() })) test(name, run);
}
