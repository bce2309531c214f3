import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { checkSandbox, container } from "@m2js/launchers";
import { localSpawn } from "@m2js/local-spawn";
import { connect } from "m2js";
import { afterAll, beforeAll, expect, test } from "vitest";
import { until } from "../../../test/support/processes.js";
import { testSandbox } from "../../../test/support/walls.js";

const tree = process.env.M2JS_TEST_ROOTFS ?? "/var/cache/m2js/trixie-m2";
const folder = mkdtempSync(join(tmpdir(), "m2js-podman-"));
const engineArguments = [
  ...["root", "runroot", "tmpdir"].map((name) => `--${name}=${join(folder, name)}`),
  "--runtime=runc",
];
const run = promisify(execFile);
const podman = async (...args: string[]): Promise<string> =>
  (await run("podman", [...engineArguments, ...args])).stdout;

// The tree has the packages that the Containerfile asks for, so the build needs no network.
beforeAll(async () => {
  const load =
    'tar -C "$0" --exclude=./usr/share/doc --exclude=./usr/share/info -c . | podman "$@" import - trixie';
  await run("sh", ["-c", load, tree, ...engineArguments]);
  await podman(
    ...["build", "--from=localhost/trixie", "--pull=never", "--network=none", "--layers=false"],
    ...["--ulimit=nofile=1024:1024", "--ulimit=nproc=4096:4096"],
    ...["--tag=m2js-sandbox", join(import.meta.dirname, "..")],
  );
}, 600_000);

afterAll(async () => {
  try {
    await until(async () => (await podman("ps", "--all", "--quiet")) === "");
  } finally {
    await podman("rm", "--all", "--force");
    await run("umount", [join(folder, "root", "overlay")]).catch(() => {});
    rmSync(folder, { recursive: true, maxRetries: 5 });
  }
});

testSandbox("container", { engineArguments });

test.each([
  [{ engine: join(folder, "docker") }, /docker was not found. Install/],
  [{ image: "localhost/absent" }, /no image localhost\/absent. Build/],
  [{ runArguments: ["--nonsense"] }, /unknown flag: --nonsense/],
  [{ runArguments: ["--volume=/dev/null:/usr/bin/M2"] }, /has no M2/],
])("the check gives the cause and the remedy for %j", async (options, problem) => {
  const launcher = container({ engineArguments, ...options });
  expect(await checkSandbox(localSpawn({ launcher }))).toEqual({
    ok: false,
    problem: expect.stringMatching(problem),
  });
});

test("refuses an engine that warns that it drops the limits", async () => {
  const engine = join(folder, "engine");
  const warning = "Resource limits are not supported and ignored on cgroups V1 rootless systems";
  writeFileSync(engine, `#!/bin/sh\necho ${warning} >&2\nexec podman "$@"\n`, { mode: 0o755 });
  const transport = localSpawn({ launcher: container({ engine, engineArguments }) });
  await expect(transport.open()).rejects.toThrow(/does not enforce the sandbox's limits/);
});

test("the routes find the image's msolve", async () => {
  await using s = await connect({ launcher: container({ engineArguments }) });
  const basis = (strategy) => s.gb("x^3 - y z", "y^2 - 3 x", "z^2 - x y + 1", { strategy });
  expect(await basis("msolve")).toEqual(await basis("buchberger"));
});
