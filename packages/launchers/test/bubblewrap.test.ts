import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type BubblewrapOptions, bubblewrap, checkSandbox, type Launcher } from "@m2js/launchers";
import { localSpawn } from "@m2js/local-spawn";
import { sshRemote } from "@m2js/ssh-remote";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { startSshd } from "../../../test/support/sshd.js";
import { lost, sessionOn, shell, testSandbox } from "../../../test/support/walls.js";

const folder = mkdtempSync(join(tmpdir(), "m2js it's $(here)-"));
chmodSync(folder, 0o755);
afterAll(() => rmSync(folder, { recursive: true }));

const sandboxed = (options?: BubblewrapOptions) => localSpawn({ launcher: bubblewrap(options) });

/** Bubblewrap, started by way of some other command. */
const behind = (...prefix: string[]): Launcher => ({
  name: "behind",
  open: (host, options) =>
    bubblewrap().open({ ...host, run: (command) => host.run([...prefix, ...command]) }, options),
});

/** Four processes of 150 MB each. */
const HOARD = "for i in 1 2 3 4; do dd if=/dev/zero bs=150M count=1 | sleep 60 & done; wait";

testSandbox("bubblewrap", {});

test("adds up the memory of all its processes", async () => {
  await expect(shell(sessionOn(sandboxed({ memory: "500M" })), HOARD)).rejects.toMatchObject(
    lost(/memory limit of 500 MiB/),
  );
});

test("adds up the CPU time of all its processes", async () => {
  const spin = "for i in $(seq 20); do prlimit --cpu=1 sh -c 'while :; do :; done'; done";
  await expect(shell(sessionOn(sandboxed({ cpuTime: 3000 })), spin)).rejects.toMatchObject(
    lost(/CPU time limit of 3 s/),
  );
});

test("says that M2 was killed when its supervisor is", async () => {
  // In the sandbox's own numbering, 1 is bubblewrap and 2 the supervisor.
  await expect(shell(sessionOn(sandboxed()), "kill -s KILL 2; sleep 60")).rejects.toMatchObject(
    lost(/^Macaulay2 was killed\./),
  );
});

test("allows no user namespace, in which /tmp could be replaced", async () => {
  expect(await shell(sessionOn(sandboxed()), "unshare --user true")).toMatch(/unshare failed/);
});

test("closes files that the server had inherited", async () => {
  const file = join(folder, "inherited");
  writeFileSync(file, "");
  const launcher = behind("bash", "-c", 'exec "$@" 77<"$0"', file);
  const files = await shell(sessionOn(localSpawn({ launcher })), "readlink /proc/[0-9]*/fd/*");
  expect(files).toContain("socket:");
  expect(files).not.toContain("inherited");
});

test("shows readOnly paths, whatever their names, and does not let them be written", async () => {
  const file = join(folder, "data");
  writeFileSync(file, "shared");
  chmodSync(file, 0o666);
  const session = sessionOn(sandboxed({ readOnly: [folder] }));
  expect(await session.evaluate`get ${file}`).toBe("shared");
  await expect(session.evaluate`${file} << "changed" << close`).rejects.toThrow(/Read-only/);
});

test("works through SSH, for a user who is not root", async () => {
  const sshd = await startSshd();
  onTestFinished(() => sshd.stop());
  const launcher = bubblewrap({ memory: "500M" });
  const session = sessionOn(sshRemote({ ...sshd.options, url: sshd.url("bash"), launcher }));
  expect(await shell(session, "id -u; ls /home")).toMatch(/^65534\n.*No such file/);
  await session.evaluate("kept = 7");
  await expect(
    session.withOptions({ timeout: 500 }).evaluate("while true do 1"),
  ).rejects.toMatchObject({ code: "timeout" });
  expect(await session.evaluate("kept")).toBe(7n);
  await expect(shell(session, HOARD)).rejects.toMatchObject(lost(/memory limit of 500 MiB/));
});

test.each<[string, () => ReturnType<typeof localSpawn>, RegExp]>([
  [
    "no bwrap",
    () => sandboxed({ bwrapPath: join(folder, "bwrap") }),
    /needs .*bwrap.*apt-get install/,
  ],
  [
    "a missing readOnly path",
    () => sandboxed({ readOnly: [join(folder, "gone")] }),
    /gone.*must exist/s,
  ],
  ["too little memory", () => sandboxed({ memory: "20M" }), /memory limit of 20 MiB/],
  ["too few processes", () => sandboxed({ processes: 4 }), /processes option/],
  [
    "an M2 outside the system folders",
    () => {
      writeFileSync(join(folder, "M2"), '#!/bin/sh\nexec M2 "$@"\n', { mode: 0o755 });
      return localSpawn({ m2Path: folder, launcher: bubblewrap() });
    },
    /not found in the bubblewrap sandbox.*readOnly/,
  ],
  [
    "no user namespaces",
    () =>
      localSpawn({
        launcher: behind(
          ..."bwrap --dev-bind / / --unshare-user --disable-userns --uid 1".split(" "),
        ),
      }),
    /needs unprivileged user namespaces/,
  ],
])("the check gives the cause and the remedy for %s", async (_, transport, problem) => {
  expect(await checkSandbox(transport())).toEqual({
    ok: false,
    problem: expect.stringMatching(problem),
  });
});

test.each([
  "bwrap: setting up uid map: Permission denied",
  "bwrap: loopback: Failed RTM_NEWADDR: Operation not permitted",
])("leads with AppArmor, and the shipped profile, for %j", async (complaint) => {
  const bwrapPath = join(folder, "denied");
  writeFileSync(bwrapPath, `#!/bin/sh\necho "${complaint}" >&2\nexit 1\n`, { mode: 0o755 });
  const file = readFileSync(
    new URL("../../../deploy/m2js-bwrap.apparmor", import.meta.url),
    "utf8",
  );
  const profile = file.replace(/#.*/g, "").replace(/\s+/g, " ").trim();
  const { message } = await sandboxed({ bwrapPath })
    .open()
    .catch((error) => error);
  expect(message).toMatch(/^AppArmor forbids/);
  expect(message).toContain(`echo '${profile}' | sudo tee`);
  expect(message).not.toContain("sysctl");
});
